package graft.internal.interpreter.formats;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Sort;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one graph beyond what a {@link HostGraph} holds, such as layout positions.
 * Items are known by their numbers, which a graph never gives to another item, so the metadata also
 * fits each graph that a program derives from it.
 */
public final class FileMetadata {
  /** Fits no graph. */
  public static final FileMetadata NONE = new FileMetadata(null);

  /** What only the reader and the writer of one format understand. */
  public interface Details {}

  public final @Nullable Details details;
  private @Nullable Ids owner;
  @Nullable PreservedAttributes preserved;

  public FileMetadata(@Nullable Details details) {
    this.details = details;
  }

  /** Ties the metadata to a graph that has got its ids. */
  public void attach(HostGraph graph) {
    owner = graph.ids(Sort.NODE);
  }

  /** This metadata if the graph stems from its own, and otherwise none. */
  public FileMetadata fitting(HostGraph graph) {
    return graph.ids(Sort.NODE) == owner ? this : NONE;
  }

  /** What to write with the graph: directions in any format, and attributes in their own. */
  public PreservedAttributes preserved(HostGraph graph, Format format) {
    PreservedAttributes own = fitting(graph).preserved;
    return own == null ? new PreservedAttributes(format) : own.in(format);
  }

  /** The edges of this graph that its file gave without a direction. */
  public BitSet undirectedEdges(HostGraph graph) {
    PreservedAttributes own = fitting(graph).preserved;
    return own == null ? new BitSet(0) : own.undirectedEdges(graph);
  }

  /** Notes the edges of a complete graph that have no direction. */
  public void setUndirected(HostGraph graph, BitSet edges) {
    PreservedAttributes directions = new PreservedAttributes(Format.CSV);
    directions.undirected = edges.cardinality() == graph.edgeCount();
    if (!directions.undirected) {
      directions.exceptions.or(edges);
    }
    // Attaching tells it which edges came from the file.
    directions.attach(graph, new ReadState(ReadOptions.DEFAULT));
    preserved = directions;
  }
}
