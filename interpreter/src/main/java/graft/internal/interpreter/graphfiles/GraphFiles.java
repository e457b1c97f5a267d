package graft.internal.interpreter.graphfiles;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.ReadOptions;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.formats.dot.DotFile;
import graft.internal.interpreter.formats.dot.DotWriter;
import graft.internal.interpreter.formats.gml.GmlReader;
import graft.internal.interpreter.formats.gml.GmlWriter;
import graft.internal.interpreter.formats.graph6.Graph6File;
import graft.internal.interpreter.formats.graph6.Graph6Writer;
import graft.internal.interpreter.formats.host.HostReader;
import graft.internal.interpreter.formats.host.HostWriter;
import graft.internal.interpreter.formats.json.JsonReader;
import graft.internal.interpreter.formats.json.JsonWriter;
import graft.internal.interpreter.formats.table.CsvReader;
import graft.internal.interpreter.formats.table.CsvWriter;
import graft.internal.interpreter.formats.table.DimacsReader;
import graft.internal.interpreter.formats.table.DimacsWriter;
import graft.internal.interpreter.formats.table.MatrixMarketReader;
import graft.internal.interpreter.formats.table.PajekReader;
import graft.internal.interpreter.formats.table.TableColumns;
import graft.internal.interpreter.formats.xml.GexfReader;
import graft.internal.interpreter.formats.xml.GraphmlReader;
import graft.internal.interpreter.formats.xml.GraphmlWriter;
import graft.internal.interpreter.formats.xml.GxlReader;
import graft.internal.interpreter.formats.xml.GxlWriter;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.source.Encoded;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphText;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Surrogates;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes graphs in every {@link Format}. A format's code is loaded only when used. */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a file, or standard input for {@code -}; what cannot be read is {@link BadInput}. */
  public static GraphFile read(
      String pathOrDash, InputStream stdin, ReadOptions options, Consumer<Diagnostic> warnings) {
    String fault = Surrogates.fault(options.label());
    if (fault != null) {
      throw new BadInput("--label", fault);
    }
    boolean piped = pathOrDash.equals("-");
    String name = piped ? "<stdin>" : pathOrDash;
    Encoded encoded =
        (piped ? Encoded.read(stdin, name) : Encoded.read(path(name), name)).unpacked();
    Source nodeTable =
        options.nodeTable() == null ? null : nodeTable(options.nodeTable(), options, warnings);
    if (options.encoding() != null) {
      encoded = encoded.in(options.encoding(), warnings);
    }
    try {
      return read(name, encoded, nodeTable, options, warnings);
    } catch (BadInput refusal) {
      // Only now, since some formats can declare a code page themselves.
      if (!encoded.mayBeCodePage(refusal)) {
        throw refusal;
      }
    }
    return read(name, encoded.guessed(warnings), nodeTable, options, warnings);
  }

  private static Source nodeTable(String name, ReadOptions options, Consumer<Diagnostic> warnings) {
    Encoded encoded = Encoded.read(path(name), name).unpacked();
    if (options.encoding() != null) {
      encoded = encoded.in(options.encoding(), warnings);
    }
    try {
      Source source = encoded.decode();
      encoded.report(warnings);
      return source;
    } catch (BadInput refusal) {
      if (!encoded.mayBeCodePage(refusal)) {
        throw refusal;
      }
    }
    return encoded.guessed(warnings).decode();
  }

  private static GraphFile read(
      String name,
      Encoded encoded,
      @Nullable Source nodeTable,
      ReadOptions options,
      Consumer<Diagnostic> warnings) {
    Format format = options.format() != null ? options.format() : Detection.format(name, encoded);
    if (nodeTable != null && !format.isTable()) {
      String cause = "--node-table goes with an edge list, but this file is " + format.extension();
      throw new BadInput(name, cause + ", which lists its own nodes");
    }
    ReadState reading = new ReadState(options);
    List<HostGraph> graphs =
        switch (format) {
          case GRAPH -> List.of(GraphText.read(encoded.decode()));
          case JSON -> JsonReader.read(encoded.decode(), reading);
          case HOST -> List.of(HostReader.read(encoded.decode(), reading));
          case DOT -> DotFile.read(encoded, reading);
          case CSV, TSV, ADJACENCY_LIST, ADJACENCY_MATRIX ->
              List.of(CsvReader.read(encoded.decode(), format, nodeTable, reading));
          case GRAPH6, SPARSE6, DIGRAPH6 -> new Graph6File(encoded.decode(), reading);
          case GRAPHML -> new GraphmlReader(encoded, reading).read();
          case GXL -> new GxlReader(encoded, reading).read();
          case GML -> new GmlReader(encoded.decode(), reading).read();
          case DIMACS -> List.of(new DimacsReader(encoded.decode(), reading).read());
          case MATRIX_MARKET -> List.of(new MatrixMarketReader(encoded.decode(), reading).read());
          case GEXF -> new GexfReader(encoded, reading).read();
          case PAJEK -> new PajekReader(encoded.decode(), reading).read();
        };
    encoded.report(warnings);
    reading.report(name, warnings);
    List<FileMetadata> extras =
        graphs instanceof Graph6File lines ? lines.extras() : reading.extras(graphs);
    return new GraphFile(name, format, Collections.unmodifiableList(graphs), extras);
  }

  /** Writes a graph without extras. */
  public static void write(
      HostGraph graph, Format format, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    write(graph, FileMetadata.NONE, format, out, warnings);
  }

  /**
   * Writes UTF-8 and flushes, but does not close. Warns of what the format cannot hold; a label
   * that it cannot spell is {@link BadInput}, before anything is written.
   */
  public static void write(
      HostGraph graph,
      FileMetadata extras,
      Format format,
      OutputStream out,
      Consumer<Diagnostic> warnings)
      throws IOException {
    if (format != Format.CSV && format != Format.TSV && format.isWritable()) {
      TableColumns.of(extras.fitting(graph)).warnOfLoss(warnings);
    }
    boolean onlyDirected =
        format == Format.GRAPH || format == Format.HOST || format == Format.DIGRAPH6;
    if (onlyDirected && !extras.undirectedEdges(graph).isEmpty()) {
      String cause = "the format " + format.extension() + " cannot hold undirected edges";
      String fix = ", so each gets one direction; --undirected both gives it the two";
      warnings.accept(Diagnostic.warning("", cause + fix));
    }
    switch (format) {
      case GRAPH -> new GraphTextWriter(graph, out).write();
      case JSON -> new JsonWriter(graph, extras.kept(graph, format), out).write();
      case HOST -> HostWriter.write(graph, extras.fitting(graph), out, warnings);
      case DOT -> new DotWriter(graph, extras.kept(graph, format), out).write(warnings);
      case CSV, TSV -> new CsvWriter(graph, extras.fitting(graph), format, out).write(warnings);
      case GRAPH6, SPARSE6, DIGRAPH6 ->
          new Graph6Writer(graph, extras, format, out).write(warnings);
      case GRAPHML -> new GraphmlWriter(graph, extras.kept(graph, format), out).write(warnings);
      case GXL -> new GxlWriter(graph, extras.kept(graph, format), out).write(warnings);
      case GML -> new GmlWriter(graph, extras.kept(graph, format), out).write();
      case DIMACS -> DimacsWriter.write(graph, text(out), warnings);
      default -> format.requireWritable();
    }
  }

  private static Writer text(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 15);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInput(name, "not a usable file name: " + e.getReason());
    }
  }
}
