package graft.internal.interpreter.cli;

import graft.api.GraftFile;
import graft.api.GraftGraph;
import graft.api.GraphSource;
import graft.api.Options;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that say how to read graphs, and the reading. */
final class InputOptions {
  private static final int MOST_NAMES_SHOWN = 10;

  private final Flag from;
  private final Flag label;
  private final Flag nodeLabel;
  private final Flag edgeLabel;
  private final Flag nodeTable;
  private final Flag scale;
  private final Flag undirected;
  private final Flag index;

  InputOptions(Flags flags) {
    from =
        flags.text(
            40, "--from", "FORMAT", "The input's format, where its extension does not tell.");
    label = flags.text(41, "--label", "NAME", "The attribute that holds labels. Default: label.");
    nodeLabel =
        flags.text(
            42,
            "--node-label",
            "A,B",
            "The attributes that make a node's label; a list if several.");
    edgeLabel = flags.text(43, "--edge-label", "A,B", "The same for an edge's label.");
    nodeTable =
        flags.text(44, "--node-table", "FILE", "A CSV file with the nodes of an edge list.");
    scale =
        flags.number(
            45, "--scale", "N", "Multiply the numbers in labels by N; each must then be whole.");
    undirected =
        flags.text(
            46,
            "--undirected",
            "once|both",
            "Read an undirected edge as one edge (default), or one each way.");
    index =
        flags.integer(
            47, "--index", "K", "Take the K-th graph of a file that has several, counting from 1.");
  }

  /** A graph file, or standard input for {@code -}. */
  GraphSource source(String path, Session session) {
    GraphSource source = path.equals("-") ? GraphSource.of(session.in()) : GraphSource.of(path);
    source = index.isSet() ? source.withIndex(index.or(0)) : source;
    source = from.isSet() ? source.withFormat(Usage.format("--from", from.given())) : source;
    source = label.isSet() ? source.withLabel(label.given()) : source;
    source = nodeLabel.isSet() ? source.withNodeLabel(names(nodeLabel)) : source;
    source = edgeLabel.isSet() ? source.withEdgeLabel(names(edgeLabel)) : source;
    source = nodeTable.isSet() ? source.withNodeTable(nodeTable.given()) : source;
    source = scale.isSet() ? source.withScale(scale.or(1L)) : source;
    return source.withBothDirections(undirected.isSet() && undirected.choice(List.of(false, true)));
  }

  /** The file with the input of a program, if there is one. */
  @Nullable GraphSource source(Flag path, Flag declared, Session session) {
    if (!path.isSet()) {
      refuseUnusedIndex();
      return null;
    } else if (declared.isSet()) {
      throw Usage.error("give either a graph file or --graph, not both");
    }
    return source(path.given(), session);
  }

  /** The input of a program that is given no file. */
  static GraftGraph declared(Flag name, GraftFile file, boolean quiet, Session session) {
    if (name.isSet()) {
      return file.graph(name.given());
    } else if (!quiet && !file.graphNames().isEmpty()) {
      session.note("the input is the empty graph; for a declared one, give " + choices(file));
    }
    return GraftGraph.empty();
  }

  /** The flags that choose the file's graphs, such as {@code --graph a or --graph b}. */
  static String choices(GraftFile file) {
    List<String> names = file.graphNames();
    int shown = Math.min(names.size(), MOST_NAMES_SHOWN);
    return "--graph "
        + String.join(" or --graph ", names.subList(0, shown))
        + (shown < names.size() ? " (there are " + (names.size() - shown) + " more)" : "");
  }

  /** Whether the file may hold more graphs than the one that is read. */
  boolean picksOne() {
    return index.isSet();
  }

  /** Every graph of the files, and then the declared ones. */
  List<GraftGraph> all(
      List<String> paths, List<String> declared, GraftFile file, Session session, Options options) {
    refuseSecondStandardInput(paths);
    if (paths.isEmpty()) {
      refuseUnusedIndex();
    }
    List<GraftGraph> graphs = new ArrayList<>();
    for (String path : paths) {
      graphs.addAll(source(path, session).readAll(options));
    }
    for (String name : declared) {
      graphs.add(file.graph(name));
    }
    return graphs;
  }

  static void refuseSecondStandardInput(List<String> paths) {
    if (paths.indexOf("-") != paths.lastIndexOf("-")) {
      throw Usage.error("standard input can be read only once");
    }
  }

  private static List<String> names(Flag flag) {
    List<String> names = new ArrayList<>();
    for (String name : flag.given().split(",", -1)) {
      names.add(name.strip());
    }
    return names;
  }

  private void refuseUnusedIndex() {
    if (index.isSet()) {
      throw Usage.error("--index needs a graph file");
    }
  }
}
