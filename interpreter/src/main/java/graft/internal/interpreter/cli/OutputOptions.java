package graft.internal.interpreter.cli;

import graft.api.BadInputException;
import graft.api.GraftGraph;
import graft.api.GraphFormat;
import graft.api.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The flags that say where graphs go, and the writing. */
final class OutputOptions {
  /** A terminal is not shown an incomplete answer with more nodes and edges than this. */
  private static final int MOST_ITEMS_SHOWN = 1000;

  private final Flag path;
  private final Flag to;

  OutputOptions(Flags flags) {
    path =
        flags
            .text(
                50,
                "--output",
                "PATH",
                "Write the result to this file, or draw it in a .svg file: for explore, numbered, or to a FOLDER/; for check, the counterexample.")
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
    return toFile() && Usage.namesFolder(path.given());
  }

  /** Whether the file gets a picture of the graph. */
  boolean draws() {
    return toFile() && !to.isSet() && Usage.extension(path.given()).equalsIgnoreCase(".svg");
  }

  Options withFolder(Options options) {
    return options.withResultFolder(Usage.path(path.given()), format());
  }

  /** Refuses what is sure to fail, before the work whose result would be lost. */
  void validate(boolean json, Session session) {
    GraphFormat format = format();
    if (toFile()) {
      Usage.requireWritable(path.given());
      if (format == null && !draws()) {
        checkExtension(session);
      }
    } else if (json && format != null && format != GraphFormat.named("json")) {
      throw Usage.error("--json takes standard output, so --to " + to.given() + " needs -o PATH");
    }
  }

  private void checkExtension(Session session) {
    String extension = Usage.extension(path.given());
    GraphFormat format = Usage.formatOf(path.given());
    if (format != null) {
      requireWritable(format, path.given());
    } else if (!extension.isEmpty()) {
      List<String> known = Usage.formats("--to").stream().map(name -> "." + name).toList();
      session.warning(
          path.given(),
          Usage.unknown("extension", extension, known)
              + ", so the format is that of the input; --to FORMAT chooses one");
    }
  }

  private static GraphFormat requireWritable(GraphFormat format, String file) {
    if (!format.isWritable()) {
      String choices = String.join(", ", Usage.formats("--to"));
      throw new BadInputException(
          file, "the format " + format + " is only read; those for writing are " + choices);
    }
    return format;
  }

  /** Enters the numbered files that an exploration from this input may write. */
  void addNumbered(FileUses files, GraftGraph input) {
    if (toFile()) {
      GraphFormat format = format();
      Path file = Usage.path(path.given());
      if (toFolder()) {
        file = file.resolve("result." + (format != null ? format : input.format()));
      }
      String last = String.valueOf(file.getFileName());
      int stem = stemLength(last);
      files.addSeries(
          "-o",
          file.resolveSibling(""),
          Pattern.compile(
              Pattern.quote(last.substring(0, stem))
                  + "-[1-9][0-9]*"
                  + Pattern.quote(last.substring(stem))));
    }
  }

  /** Whether these graphs of a job that was stopped are too much for where they would go. */
  boolean wouldFlood(List<GraftGraph> graphs, Session session) {
    if (path.isSet() || !session.printsToTerminal()) {
      return false;
    }
    long items = 0;
    for (int i = 0; i < graphs.size() && items <= MOST_ITEMS_SHOWN; i++) {
      items += (long) graphs.get(i).nodeCount() + graphs.get(i).edgeCount();
    }
    return items > MOST_ITEMS_SHOWN;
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
    int stem = stemLength(name);
    return name.substring(0, stem) + "-" + number + name.substring(stem);
  }

  private static int stemLength(String name) {
    int packed = Usage.hasExtension(name, ".gz") ? ".gz".length() : 0;
    return name.length() - packed - Usage.extension(name).length();
  }

  private @Nullable GraphFormat format() {
    return to.isSet() ? requireWritable(Usage.format("--to", to.given()), "") : null;
  }

  private void save(GraftGraph graph, String name, Session session, Options options) {
    GraphFormat format = format();
    session.beginSaving();
    if (draws()) {
      // Not under the job's limits, one of which may have been reached.
      graph.draw(Options.defaults()).write(Usage.path(name));
      session.log("wrote " + name);
    } else if (format == null) {
      graph.write(Usage.path(name), options);
    } else {
      graph.write(Usage.path(name), format, options);
    }
  }
}
