package graft.internal.interpreter.fuzz;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.jgrapht.Isomorphism;
import graft.internal.semantics.limit.Budget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What Jazzer calls. A parser may accept its input or throw {@link BadInput}, and nothing else. A
 * graph that it accepts must be read again once written, as the same graph unless the writer warns.
 */
public final class FuzzTarget {
  /** Larger graphs would only slow the search down. */
  private static final int MOST_ITEMS = 2000;

  /** Generated text must not make the loader open files. */
  private static final Pattern FILE_IMPORT = Pattern.compile("import(?! \"std\")");

  private static String chosen;

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] args) {
    chosen = args[0];
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    accepts(chosen, input);
  }

  /** Each parser, by the extension of its files. */
  static List<String> parsers() {
    List<String> parsers = new ArrayList<>(List.of("graft", "gp2"));
    for (Format format : Format.values()) {
      parsers.add(format.extension());
    }
    return parsers;
  }

  static boolean accepts(String parser, byte[] input) throws IOException {
    Format format = Format.named(parser);
    GraphFile file;
    try {
      if (format == null) {
        return loads(EncodedText.read(new ByteArrayInputStream(input), "input." + parser).decode());
      }
      file = read(input, format);
    } catch (BadInput refused) {
      return false;
    }
    for (int i = 0; i < file.graphs().size(); i++) {
      HostGraph graph = file.graphs().get(i);
      if (graph.nodeCount() + graph.edgeCount() <= MOST_ITEMS) {
        writeAndRead(graph, file.metadata().get(i), format.output());
      }
    }
    return true;
  }

  private static boolean loads(Source source) {
    if (FILE_IMPORT.matcher(source.text(0, source.bytes().length)).find()) {
      return false;
    }
    Loader.load(source, Diagnostic::render);
    return true;
  }

  private static GraphFile read(byte[] input, Format format) {
    return GraphFiles.read(
        "-",
        new ByteArrayInputStream(input),
        new ReadOptions(format, null, false),
        Diagnostic::render);
  }

  private static void writeAndRead(HostGraph graph, FileMetadata extras, Format format)
      throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    List<Diagnostic> losses = new ArrayList<>();
    try {
      GraphFiles.write(graph, extras, format, written, losses::add);
    } catch (BadInput unspellable) {
      return;
    }
    List<HostGraph> again = read(written.toByteArray(), format).graphs();
    if (again.size() != 1
        || (losses.isEmpty() && !Isomorphism.test(graph, again.get(0), Budget.unlimited()))) {
      throw new AssertionError(
          "read back as another graph:\n" + written.toString(StandardCharsets.UTF_8));
    }
  }
}
