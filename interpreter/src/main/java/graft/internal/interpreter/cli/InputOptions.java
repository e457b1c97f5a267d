package graft.internal.interpreter.cli;

import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.GraphFiles;
import graft.internal.interpreter.formats.Origin;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Declarations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that say how to read graphs, and the reading. */
final class InputOptions {
  private final Flag from;
  private final Flag label;
  private final Flag undirected;
  private final Flag index;

  InputOptions(Flags flags) {
    from =
        flags.text(
            40, "--from", "FORMAT", "The input's format, where its extension does not tell.");
    label = flags.text(41, "--label", "NAME", "The attribute that holds labels. Default: label.");
    undirected =
        flags.text(
            42,
            "--undirected",
            "one|both",
            "Read an undirected edge as one edge (default), or one each way.");
    index =
        flags.integer(
            43, "--index", "K", "Take the K-th graph of a file that has several, counting from 1.");
  }

  /**
   * A graph, what to call it, and the format that it came in, with its file's extras.
   *
   * @param index its place among several graphs read from one file, counting from 1; otherwise 0
   */
  record Input(String name, int index, HostGraph graph, Origin format) {}

  /** The graph in a file, which must have only one unless {@code --index} chooses. */
  Input one(String path, Session session) {
    List<Input> inputs = read(path, session);
    if (inputs.size() > 1) {
      throw new BadInput(
          Diagnostic.error(
              path, "the file has " + inputs.size() + " graphs; choose one with --index K"));
    }
    return inputs.get(0);
  }

  /** The input of a program: a file, a declared graph, or else the empty graph. */
  Input one(@Nullable String path, @Nullable String declared, Declarations file, Session session) {
    if (path != null) {
      if (declared != null) {
        throw Usage.error("give either a graph file or --graph, not both");
      }
      return one(path, session);
    }
    refuseUnusedIndex();
    return declared != null
        ? declared(declared, file)
        : new Input("the empty graph", 0, new HostGraph(), Origin.of(Format.GRAPH));
  }

  /** Every graph of the files, and then the declared ones. */
  List<Input> all(List<String> paths, List<String> declared, Declarations file, Session session) {
    refuseSecondStandardInput(paths);
    if (paths.isEmpty()) {
      refuseUnusedIndex();
    }
    List<Input> inputs = new ArrayList<>();
    for (String path : paths) {
      inputs.addAll(read(path, session));
    }
    for (String name : declared) {
      inputs.add(declared(name, file));
    }
    return inputs;
  }

  static void refuseSecondStandardInput(List<String> paths) {
    if (paths.indexOf("-") != paths.lastIndexOf("-")) {
      throw Usage.error("standard input can be read only once");
    }
  }

  private void refuseUnusedIndex() {
    if (index.isSet()) {
      throw Usage.error("--index needs a graph file");
    }
  }

  private static Input declared(String name, Declarations file) {
    return new Input(
        name, 0, Usage.declared(file, "graph", file.graphs(), name), Origin.of(Format.GRAPH));
  }

  private List<Input> read(String path, Session session) {
    Usage.atLeast("--index", index.number(), 1);
    int chosen = index.or(0);
    ReadOptions options =
        new ReadOptions(
            from.isSet() ? Usage.format("--from", from.given()) : null,
            label.text(),
            Usage.choice("--undirected", undirected.or("one"), "one", "both") == 1);
    GraphFile file = GraphFiles.read(path, session.in(), options, session::warn);
    List<HostGraph> graphs = file.graphs();
    if (chosen > graphs.size() || graphs.isEmpty()) {
      throw new BadInput(
          Diagnostic.error(
              path,
              "the file has "
                  + Phrases.count(graphs.size(), "graph")
                  + (chosen == 0 ? "" : ", but --index is " + chosen)));
    }
    List<Input> inputs = new ArrayList<>();
    int end = chosen == 0 ? graphs.size() : chosen;
    for (int i = Math.max(0, chosen - 1); i < end; i++) {
      HostGraph graph = graphs.get(i);
      session.log("read {}: {} nodes, {} edges", path, graph.nodeCount(), graph.edgeCount());
      inputs.add(
          new Input(
              path,
              chosen == 0 && graphs.size() > 1 ? inputs.size() + 1 : 0,
              graph,
              new Origin(file.format(), file.extras().get(i))));
    }
    return inputs;
  }
}
