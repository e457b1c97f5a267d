package graft.internal.semantics.jgrapht;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/** Converts between host graphs and JGraphT's, keeping ids, labels, marks and roots. */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /** A node or an edge of a JGraphT graph. No two of one sort share an id. */
  public record Item(String id, Label label, Mark mark, boolean root) {
    static Item of(String id, long packed) {
      return new Item(
          id, PackedLabel.label(packed), PackedLabel.mark(packed), PackedLabel.isRoot(packed));
    }

    long packed() {
      return PackedLabel.of(label, mark, root);
    }
  }

  /** A copy, as a directed pseudograph. */
  public static Graph<Item, Item> toJGraphT(HostGraph host) {
    Graph<Item, Item> graph = new DirectedPseudograph<>(null, null, false);
    Item[] nodes = new Item[host.nodeLimit()];
    for (int node = host.nodes().next(0); node >= 0; node = host.nodes().next(node + 1)) {
      nodes[node] = Item.of(host.nodeId(node), host.nodeLabel(node));
      graph.addVertex(nodes[node]);
    }
    for (int edge = host.edges().next(0); edge >= 0; edge = host.edges().next(edge + 1)) {
      graph.addEdge(
          nodes[host.source(edge)],
          nodes[host.target(edge)],
          Item.of(host.edgeId(edge), host.edgeLabel(edge)));
    }
    return graph;
  }

  /**
   * A copy of any graph. An undirected edge becomes one edge, from the source that JGraphT gives.
   *
   * @throws IllegalArgumentException if two nodes, or two edges, get the same id
   */
  public static <V, E> HostGraph fromJGraphT(
      Graph<V, E> graph, Function<V, Item> asNode, Function<E, Item> asEdge) {
    HostGraph host = new HostGraph();
    Map<V, Integer> numbers = new HashMap<>();
    List<String> nodeIds = new ArrayList<>();
    List<String> edgeIds = new ArrayList<>();
    for (V vertex : graph.vertexSet()) {
      Item item = asNode.apply(vertex);
      numbers.put(vertex, host.addNode(item.packed()));
      nodeIds.add(item.id());
    }
    for (E edge : graph.edgeSet()) {
      Item item = asEdge.apply(edge);
      host.addEdge(
          Objects.requireNonNull(numbers.get(graph.getEdgeSource(edge))),
          Objects.requireNonNull(numbers.get(graph.getEdgeTarget(edge))),
          item.packed());
      edgeIds.add(item.id());
    }
    host.setIds(ids(Sort.NODE, nodeIds), ids(Sort.EDGE, edgeIds));
    return host;
  }

  private static Ids ids(Sort sort, List<String> ids) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw new IllegalArgumentException(
            "two " + (sort == Sort.NODE ? "nodes" : "edges") + " have the id " + id);
      }
    }
    return Ids.of(sort, ids.size(), ids::get);
  }
}
