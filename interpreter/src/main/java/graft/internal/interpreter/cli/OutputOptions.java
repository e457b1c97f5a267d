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

/** The flags that say where graphs go, and the writing. */
final class OutputOptions {
  private final Flag path;
  private final Flag to;

  OutputOptions(Flags flags) {
    path =
        flags
            .text(
                50,
                "--output",
                "PATH",
                "Write the result to this file: for explore, numbered; for check, the counterexample.")
            .alias("-o");
    to =
        flags.text(
            51,
            "--to",
            "FORMAT",
            "The output's format. Default: that of -o's extension, else the input's.");
  }

  boolean isUsed() {
    return to.isSet() || path.isSet();
  }

  boolean toFile() {
    return path.isSet() && !path.given().equals("-");
  }

  /** Refuses what is sure to fail, before the work whose result would be lost. */
  void validate(boolean json) {
    Format format = !to.isSet() ? null : Usage.format("--to", to.given());
    if (toFile()) {
      Path file = Usage.path(path.given()).toAbsolutePath();
      Path folder = file.getParent();
      if (folder == null || Files.isDirectory(file)) {
        throw new BadInput(Diagnostic.error(path.given(), "cannot write: it is a folder"));
      }
      if (!Files.isDirectory(folder)) {
        throw new BadInput(
            Diagnostic.error(path.given(), "cannot write: its folder does not exist"));
      }
    } else if (json && format != null && format != Format.JSON) {
      throw Usage.error("--json takes standard output, so --to " + to.given() + " needs -o PATH");
    }
  }

  /** Writes a graph that stems from no file. */
  void write(HostGraph graph, Format fallback, Session session) {
    write(graph, Origin.of(fallback), session);
  }

  /** Writes to the file if there is one, and otherwise to standard output. */
  void write(HostGraph graph, Origin origin, Session session) {
    if (toFile()) {
      save(graph, origin, path.given(), session);
    } else {
      print(graph, origin.extras(), format(origin.format()), session);
    }
  }

  /** Writes {@code out-1.dot}, {@code out-2.dot} and so on for {@code -o out.dot}. */
  void writeNumbered(List<HostGraph> graphs, Origin origin, Session session) {
    for (int i = 0; i < graphs.size(); i++) {
      if (toFile()) {
        String name = path.given();
        int dot = name.lastIndexOf('.');
        int stem = dot > name.lastIndexOf('/') + 1 ? dot : name.length();
        save(
            graphs.get(i),
            origin,
            name.substring(0, stem) + "-" + (i + 1) + name.substring(stem),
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
        to.isSet()
            ? Usage.format("--to", to.given())
            : path.isSet() ? Format.ofFile(path.given()) : null;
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
