package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.GraphBuilder;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A graph that is being read from a line-based format, with its attributes and directions. */
public final class TableGraph {
  final ReadState reading;
  final GraphBuilder builder = new GraphBuilder();
  public final HostGraph graph = builder.graph;
  public final TableAttributes nodes;
  public final TableAttributes edges;

  /** Whether the file says of the whole graph that it is undirected. */
  public boolean undirected;

  private final BitSet undirectedEdges = new BitSet();

  public TableGraph(ReadState reading) {
    this.reading = reading;
    nodes = new TableAttributes(Sort.NODE, reading);
    edges = new TableAttributes(Sort.EDGE, reading);
  }

  /** The id of a node in a graph whose nodes are counted in several ranges. */
  static String id(String space, String name) {
    return space.isEmpty() ? name : space + ":" + name;
  }

  /** The node with this id, which is added if it is new. */
  int node(String id) {
    return node(builder.nodeNames.intern(id));
  }

  /** The node that has just been given this number among the builder's names. */
  int node(int number) {
    return number < graph.nodeCount() ? number : graph.addNode(PackedLabel.BLANK);
  }

  /** Adds blank nodes whose ids follow from their numbers. */
  public void addNodes(int count) {
    graph.reserve(count, 0);
    for (int node = 0; node < count; node++) {
      graph.addNode(PackedLabel.BLANK);
    }
  }

  /** Notes that an edge has no direction or, under {@code --undirected both}, adds its opposite. */
  public void undirect(int edge) {
    if (reading.options.bothDirections()) {
      edges.copy(
          edge, graph.addEdge(graph.target(edge), graph.source(edge), graph.edgeLabel(edge)));
    } else {
      undirectedEdges.set(edge);
    }
  }

  HostGraph build() {
    return build(builder.nodeNames::name);
  }

  public HostGraph build(IntFunction<@Nullable String> nodeIds) {
    builder.build(nodeIds);
    FileMetadata extras =
        new FileMetadata(
            new TableColumns(nodes.labelColumn, edges.labelColumn, nodes.kept, edges.kept));
    if (!undirectedEdges.isEmpty() || (undirected && graph.edgeCount() == 0)) {
      extras.setUndirected(graph, undirectedEdges);
    }
    reading.keep(graph, extras);
    return graph;
  }
}
