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
final class TableGraph {
  final ReadState state;
  final GraphBuilder builder = new GraphBuilder();
  final HostGraph graph = builder.graph;
  final TableAttributes nodes;
  final TableAttributes edges;

  /** Whether the file says of the whole graph that it is undirected. */
  boolean undirected;

  private final BitSet undirectedEdges = new BitSet();

  TableGraph(ReadState state) {
    this.state = state;
    nodes = new TableAttributes(Sort.NODE, state);
    edges = new TableAttributes(Sort.EDGE, state);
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
  void addNodes(int count) {
    graph.reserve(count, 0);
    for (int node = 0; node < count; node++) {
      graph.addNode(PackedLabel.BLANK);
    }
  }

  /** Notes that an edge has no direction or, under {@code --undirected both}, adds its opposite. */
  void undirect(int edge) {
    if (state.options.bothDirections()) {
      edges.copy(
          edge, graph.addEdge(graph.target(edge), graph.source(edge), graph.edgeLabel(edge)));
    } else {
      undirectedEdges.set(edge);
    }
  }

  HostGraph build(IntFunction<@Nullable String> nodeIds) {
    builder.build(nodeIds);
    FileMetadata metadata =
        new FileMetadata(
            new TableColumns(nodes.labelColumn, edges.labelColumn, nodes.kept, edges.kept));
    if (!undirectedEdges.isEmpty() || (undirected && graph.edgeCount() == 0)) {
      metadata.setUndirected(graph, undirectedEdges);
    }
    state.keep(graph, metadata);
    return graph;
  }
}
