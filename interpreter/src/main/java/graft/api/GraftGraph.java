package graft.api;

import graft.internal.interpreter.draw.Pictures;
import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.formats.GraphFile;
import graft.internal.interpreter.formats.GraphOrigin;
import graft.internal.interpreter.graphfiles.GraphFiles;
import graft.internal.interpreter.print.Printer;
import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.GraphTextReader;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.LabelScope;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jgrapht.Graph;

/**
 * An immutable directed graph, with labels, loops and parallel edges. One that was read from a
 * file, or that a program made from such a graph, remembers the format and the attributes that
 * Graft does not use. {@code equals} is identity; compare graphs with {@link #isIsomorphicTo}.
 */
public final class GraftGraph {
  private static final GraphOrigin NO_FILE = GraphOrigin.of(Format.GRAPH);

  /** Which edges had no direction where the graph came from. */
  private enum Edges {
    AS_IN_FILE,
    UNDIRECTED,
    /** As in a program's result, since rules see directions. */
    DIRECTED
  }

  private final Supplier<HostGraph> host;
  private final GraphOrigin origin;
  private final Edges edges;

  /** What reports call it. */
  final String name;

  /** Its place among several graphs of one file, counting from 1; otherwise 0. */
  final int index;

  /** Nobody may change the host graph from now on. */
  GraftGraph(HostGraph host, GraphOrigin origin, String name) {
    this(() -> host, origin, name, 0, Edges.AS_IN_FILE);
  }

  private GraftGraph(
      Supplier<HostGraph> host, GraphOrigin origin, String name, int index, Edges edges) {
    this.edges = edges;
    this.host = host;
    this.origin = origin;
    this.name = name;
    this.index = index;
  }

  /** One of several. A long file holds them more tightly than graphs, so it is left there. */
  static GraftGraph among(GraphFile file, int place, String name) {
    return new GraftGraph(
        () -> file.graphs().get(place),
        new GraphOrigin(file.format(), file.metadata().get(place)),
        name,
        place + 1,
        Edges.AS_IN_FILE);
  }

  static GraftGraph named(HostGraph host, String name) {
    return new GraftGraph(host, NO_FILE, name);
  }

  static GraftGraph unnamed(HostGraph host) {
    return named(host, "the graph");
  }

  private static GraftGraph copied(Graph<?, ?> original, HostGraph copy) {
    Edges edges = original.getType().isUndirected() ? Edges.UNDIRECTED : Edges.DIRECTED;
    return new GraftGraph(() -> copy, NO_FILE, "the graph", 0, edges);
  }

  /** The graph without nodes. */
  public static GraftGraph empty() {
    return named(new HostGraph(), "the empty graph");
  }

  /** A graph in the syntax of the language, such as {@code (a:red)->(b)}. */
  public static GraftGraph parse(String text) {
    return ApiErrors.translating(() -> unnamed(GraphTextReader.read(Source.of("<text>", text))));
  }

  /** The only graph of a file. {@link GraphSource} offers more. */
  public static GraftGraph read(Path file) {
    return GraphSource.of(file).read(Options.defaults());
  }

  /**
   * A copy of a JGraphT graph. A vertex or an edge that is an {@link Item} keeps all that it has.
   * Any other is blank: a vertex has its {@code toString} as id, and edges are {@code e0}, {@code
   * e1} and so on. An undirected edge becomes one edge, from the source that JGraphT gives. Weights
   * are not read.
   */
  public static GraftGraph of(Graph<?, ?> graph) {
    return LabelScope.within(() -> copied(graph, JGraphTCopies.from(graph)));
  }

  /** A copy of a JGraphT graph, with the ids and labels that the functions give. */
  public static <V, E> GraftGraph of(
      Graph<V, E> graph, Function<? super V, Item> asNode, Function<? super E, Item> asEdge) {
    return LabelScope.within(() -> copied(graph, JGraphTCopies.from(graph, asNode, asEdge)));
  }

  /** A new directed pseudograph, which is the caller's to change. */
  public Graph<Item, Item> toJGraphT() {
    return LabelScope.within(() -> JGraphTCopies.to(host()));
  }

  /** The number of nodes. */
  public int nodeCount() {
    return host().nodeCount();
  }

  /** The number of edges. */
  public int edgeCount() {
    return host().edgeCount();
  }

  /** The format of the file that it stems from, or else {@code graph}. */
  public GraphFormat format() {
    return GraphFormat.of(origin.format());
  }

  /** Whether they differ only in ids. */
  public boolean isIsomorphicTo(GraftGraph other) {
    return isIsomorphicTo(other, Options.defaults());
  }

  /**
   * Whether they differ only in ids. If both were given with undirected edges, the direction of
   * those does not count. A limit is a {@link LimitException}.
   */
  public boolean isIsomorphicTo(GraftGraph other, Options options) {
    return Job.perform(options, job -> UndirectedInput.isomorphic(this, other, job));
  }

  /** A picture. Of a large graph it shows a part, and says so. */
  public Picture draw(Options options) {
    return Job.perform(options, job -> new Picture(Pictures.graph(host())));
  }

  /** Writes a file in the format of its extension, or else in {@link #format}. */
  public void write(Path file, Options options) {
    Format format = Format.ofFile(file.toString());
    write(file, format == null ? format() : GraphFormat.of(format), options);
  }

  /**
   * Writes a file, with gzip if its name ends in {@code .gz}. A file is replaced only once the new
   * one is complete. What the format cannot hold earns a warning.
   */
  public void write(Path file, GraphFormat format, Options options) {
    ApiErrors.translating(
        () -> {
          AtomicFile.write(
              file,
              out ->
                  GraphFiles.write(host(), origin.metadata(), format.format, out, options::warn));
          return file;
        });
    options.listener().log("wrote " + file);
  }

  /** Writes UTF-8, and leaves the stream open. Its failure is an {@link UncheckedIOException}. */
  public void write(OutputStream out, GraphFormat format, Options options) {
    ApiErrors.translating(
        () -> {
          try {
            GraphFiles.write(host(), origin.metadata(), format.format, out, options::warn);
            return out;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** The graph as {@link #parse} reads it. */
  @Override
  public String toString() {
    return LabelScope.within(() -> Printer.graph(host()));
  }

  /** Only to be read or copied. It may be built anew on each call. */
  HostGraph host() {
    HostGraph graph = host.get();
    LabelScope.borrow(graph);
    return graph;
  }

  /** The edges that were given without a direction. */
  BitSet undirectedEdges() {
    if (edges == Edges.AS_IN_FILE && origin.metadata() != FileMetadata.NONE) {
      return origin.metadata().undirectedEdges(host());
    }
    BitSet undirected = new BitSet(0);
    undirected.set(0, edges == Edges.UNDIRECTED ? edgeCount() : 0);
    return undirected;
  }

  boolean isFromFile() {
    return origin != NO_FILE;
  }

  /** A graph that a program has made from this one. */
  GraftGraph derive(HostGraph result) {
    return new GraftGraph(() -> result, origin, "the graph", 0, Edges.DIRECTED);
  }

  /** Likewise, but built whenever it is used. */
  GraftGraph deriveLater(Supplier<HostGraph> result) {
    return new GraftGraph(() -> LabelScope.within(result), origin, "the graph", 0, Edges.DIRECTED);
  }
}
