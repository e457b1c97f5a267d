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
import graft.internal.interpreter.source.EncodedText;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphTextReader;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Surrogates;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
    EncodedText encoded =
        (piped ? EncodedText.read(stdin, name) : EncodedText.read(path(name), name)).unpacked();
    String table = options.nodeTable();
    Source nodeTable = null;
    if (table != null) {
      EncodedText text = EncodedText.read(path(table), table).unpacked();
      nodeTable = inEncoding(text, options, warnings).decode(null, warnings);
    }
    encoded = inEncoding(encoded, options, warnings);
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

  private static EncodedText inEncoding(
      EncodedText text, ReadOptions options, Consumer<Diagnostic> warnings) {
    return options.encoding() == null ? text : text.in(options.encoding(), warnings);
  }

  private static GraphFile read(
      String name,
      EncodedText encoded,
      @Nullable Source nodeTable,
      ReadOptions options,
      Consumer<Diagnostic> warnings) {
    Format format =
        options.format() != null ? options.format() : FormatDetection.format(name, encoded);
    if (nodeTable != null && !format.isTable()) {
      String cause = "--node-table goes with an edge list, but this file is " + format.extension();
      throw new BadInput(name, cause + ", which lists its own nodes");
    }
    ReadState state = new ReadState(options);
    List<HostGraph> graphs =
        switch (format) {
          case GRAPH -> List.of(GraphTextReader.read(encoded.decode()));
          case JSON -> JsonReader.read(encoded.decode(), state);
          case HOST -> List.of(new HostReader(encoded.decode(), state, true).read());
          case DOT -> DotFile.read(encoded, state);
          case CSV, TSV, ADJACENCY_LIST, ADJACENCY_MATRIX ->
              List.of(CsvReader.read(encoded.decode(), format, nodeTable, state));
          case GRAPH6, SPARSE6, DIGRAPH6 -> new Graph6File(encoded.decode(), state);
          case GRAPHML -> new GraphmlReader(encoded, state).read();
          case GXL -> new GxlReader(encoded, state).read();
          case GML -> new GmlReader(encoded.decode(), state).read();
          case DIMACS -> List.of(new DimacsReader(encoded.decode(), state).read());
          case MATRIX_MARKET -> List.of(new MatrixMarketReader(encoded.decode(), state).read());
          case GEXF -> new GexfReader(encoded, state).read();
          case PAJEK -> new PajekReader(encoded.decode(), state).read();
        };
    encoded.report(warnings);
    state.report(name, warnings);
    List<FileMetadata> metadata =
        graphs instanceof Graph6File lines ? lines.metadata() : state.metadata(graphs);
    return new GraphFile(name, format, Collections.unmodifiableList(graphs), metadata);
  }

  /** Writes a graph without metadata. */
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
      FileMetadata metadata,
      Format format,
      OutputStream out,
      Consumer<Diagnostic> warnings)
      throws IOException {
    if (format != Format.CSV && format != Format.TSV && format.isWritable()) {
      TableColumns.of(metadata.fitting(graph)).warnOfLoss(warnings);
    }
    boolean onlyDirected =
        format == Format.GRAPH || format == Format.HOST || format == Format.DIGRAPH6;
    if (onlyDirected && !metadata.undirectedEdges(graph).isEmpty()) {
      String cause = "the format " + format.extension() + " cannot hold undirected edges";
      String fix = ", so each gets one direction; --undirected both gives it the two";
      warnings.accept(Diagnostic.warning("", cause + fix));
    }
    switch (format) {
      case GRAPH -> new GraphTextWriter(graph, out).write();
      case JSON -> new JsonWriter(graph, metadata.preserved(graph, format), out).write();
      case HOST -> HostWriter.write(graph, metadata.fitting(graph), out, warnings);
      case DOT -> new DotWriter(graph, metadata.preserved(graph, format), out).write(warnings);
      case CSV, TSV -> new CsvWriter(graph, metadata.fitting(graph), format, out).write(warnings);
      case GRAPH6, SPARSE6, DIGRAPH6 ->
          new Graph6Writer(graph, metadata, format, out).write(warnings);
      case GRAPHML ->
          new GraphmlWriter(graph, metadata.preserved(graph, format), out).write(warnings);
      case GXL -> new GxlWriter(graph, metadata.preserved(graph, format), out).write(warnings);
      case GML -> new GmlWriter(graph, metadata.preserved(graph, format), out).write();
      case DIMACS -> DimacsWriter.write(graph, out, warnings);
      default -> format.requireWritable();
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInput(name, "not a usable file name: " + e.getReason());
    }
  }
}
