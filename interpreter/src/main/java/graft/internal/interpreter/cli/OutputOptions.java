package graft.internal.interpreter.cli;

import graft.api.GraftGraph;
import graft.api.GraphFormat;
import graft.api.Options;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
                "Write the result to this file: for explore, numbered, or to a FOLDER/; for check, the counterexample.")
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

  /** Whether the path names a folder, which only {@code explore} can use. */
  boolean toFolder() {
    return toFile() && (path.given().endsWith("/") || Files.isDirectory(Usage.path(path.given())));
  }

  Options withFolder(Options options) {
    return options.withResultFolder(Usage.path(path.given()), format());
  }

  /** Refuses what is sure to fail, before the work whose result would be lost. */
  void validate(boolean json) {
    GraphFormat format = format();
    if (toFile()) {
      Usage.requireWritable(path.given());
    } else if (json && format != null && format != GraphFormat.named("json")) {
      throw Usage.error("--json takes standard output, so --to " + to.given() + " needs -o PATH");
    }
  }

  /** Writes to the file if there is one, and otherwise to standard output. */
  void write(GraftGraph graph, Session session, Options options) {
    if (toFile()) {
      save(graph, path.given(), session, options);
    } else {
      GraphFormat format = format();
      graph.write(session.out(), format != null ? format : graph.format(), options);
    }
  }

  /** Writes {@code out-1.dot}, {@code out-2.dot} and so on for {@code -o out.dot}. */
  void writeNumbered(List<GraftGraph> graphs, Session session, Options options) {
    for (int i = 0; i < graphs.size(); i++) {
      if (toFile()) {
        save(graphs.get(i), numbered(path.given(), i + 1), session, options);
      } else {
        write(graphs.get(i), session, options);
      }
    }
  }

  private static String numbered(String name, int number) {
    int end = name.length() - (Usage.hasExtension(name, ".gz") ? ".gz".length() : 0);
    int dot = name.lastIndexOf('.', end - 1);
    int stem = dot > name.lastIndexOf('/') + 1 ? dot : end;
    return name.substring(0, stem) + "-" + number + name.substring(stem);
  }

  private @Nullable GraphFormat format() {
    return to.isSet() ? Usage.format("--to", to.given()) : null;
  }

  private void save(GraftGraph graph, String name, Session session, Options options) {
    GraphFormat format = format();
    session.beginReport();
    if (format == null) {
      graph.write(Usage.path(name), options);
    } else {
      graph.write(Usage.path(name), format, options);
    }
  }
}
