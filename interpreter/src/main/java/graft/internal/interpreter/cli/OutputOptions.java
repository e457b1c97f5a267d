package graft.internal.interpreter.cli;

import graft.internal.interpreter.formats.Extras;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFiles;
import graft.internal.interpreter.formats.Origin;
import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where graphs go, and the writing. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      order = 50,
      paramLabel = "PATH",
      description =
          "Write the result to this file: for explore, numbered; for check, the counterexample.")
  @Nullable String path;

  @Option(
      names = "--to",
      order = 51,
      paramLabel = "FORMAT",
      description = "The output's format. Default: that of -o's extension, else the input's.")
  @Nullable String to;

  boolean toFile() {
    return path != null && !path.equals("-");
  }

  /** Refuses what is sure to fail, before the work whose result would be lost. */
  void validate(boolean json) {
    Format format = to == null ? null : Usage.format("--to", to);
    if (path != null && toFile()) {
      Path file = Usage.path(path).toAbsolutePath();
      Path folder = file.getParent();
      if (folder == null || Files.isDirectory(file)) {
        throw new BadInput(Diagnostic.error(path, "cannot write: it is a folder"));
      }
      if (!Files.isDirectory(folder)) {
        throw new BadInput(Diagnostic.error(path, "cannot write: its folder does not exist"));
      }
    } else if (json && format != null && format != Format.JSON) {
      throw Usage.error("--json takes standard output, so --to " + to + " needs -o PATH");
    }
  }

  /** Writes a graph that stems from no file. */
  void write(HostGraph graph, Format fallback, Session session) {
    write(graph, Origin.of(fallback), session);
  }

  /** Writes to the file if there is one, and otherwise to standard output. */
  void write(HostGraph graph, Origin origin, Session session) {
    if (path != null && toFile()) {
      save(graph, origin, path, session);
    } else {
      print(graph, origin.extras(), format(origin.format()), session);
    }
  }

  /** Writes {@code out-1.dot}, {@code out-2.dot} and so on for {@code -o out.dot}. */
  void writeNumbered(List<HostGraph> graphs, Origin origin, Session session) {
    for (int i = 0; i < graphs.size(); i++) {
      if (path != null && toFile()) {
        int dot = path.lastIndexOf('.');
        int stem = dot > path.lastIndexOf('/') + 1 ? dot : path.length();
        save(
            graphs.get(i),
            origin,
            path.substring(0, stem) + "-" + (i + 1) + path.substring(stem),
            session);
      } else {
        write(graphs.get(i), origin, session);
      }
    }
  }

  static void print(HostGraph graph, Format format, Session session) {
    print(graph, Extras.NONE, format, session);
  }

  private static void print(HostGraph graph, Extras extras, Format format, Session session) {
    try {
      GraphFiles.write(graph, extras, format, session.out(), session::warn);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Format format(Format fallback) {
    Format format =
        to != null ? Usage.format("--to", to) : path != null ? Format.ofFile(path) : null;
    return format != null ? format : fallback;
  }

  private void save(HostGraph graph, Origin origin, String name, Session session) {
    Format format = format(origin.format());
    session.beginReport();
    AtomicFile.write(
        Usage.path(name),
        out -> GraphFiles.write(graph, origin.extras(), format, out, session::warn));
    session.log("wrote {}", name);
  }
}
