package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Meter;

/** The items whose memberships a repair may choose anew. It includes all that are damaged. */
final class RepairRegion {
  final OrderedItemSet nodes = new OrderedItemSet();
  final OrderedItemSet edges = new OrderedItemSet();

  private final HostGraph graph;
  private final Meter meter;
  private final OrderedItemSet queue = new OrderedItemSet();
  private final OrderedItemSet ball = new OrderedItemSet();

  RepairRegion(HostGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
  }

  OrderedItemSet items(Sort sort) {
    return sort == Sort.NODE ? nodes : edges;
  }

  /** Becomes just the damaged items. */
  void reset(ChangeSet damage) {
    nodes.clear();
    edges.clear();
    nodes.addAll(damage.nodes, graph.nodes());
    edges.addAll(damage.edges, graph.edges());
  }

  /**
   * Takes in nodes, or their edges, breadth first from the damage. A node costs its degree, so one
   * with many edges waits for a larger allowance.
   *
   * @return whether a larger allowance would take in more
   */
  boolean widen(ChangeSet damage, long allowance, boolean ofNodes, boolean ofEdges) {
    queue.clear();
    queue.addAll(damage.nodes, graph.nodes());
    queue.addAll(damage.ends, graph.nodes());
    long left = allowance;
    boolean more = false;
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.get(head);
      if (cost(node) > left) {
        more = true;
        continue;
      }
      left -= cost(node);
      queue.addNeighbours(node, graph);
      if (ofNodes) {
        nodes.add(node);
      }
      if (ofEdges) {
        addEdges(node);
      }
    }
    meter.add(allowance - left);
    return more;
  }

  /**
   * The nodes from which a walk of this length, at least 1, can meet the region or could have met a
   * deleted edge. They are valid until the next call.
   */
  OrderedItemSet within(int radius, ChangeSet damage) {
    ball.clear();
    ball.addAll(nodes, graph.nodes());
    int done = spread(0);
    ball.addAll(damage.ends, graph.nodes());
    for (int i = 0; i < edges.size(); i++) {
      ball.add(graph.source(edges.get(i)));
      ball.add(graph.target(edges.get(i)));
    }
    for (int distance = 1; distance < radius; distance++) {
      done = spread(done);
    }
    return ball;
  }

  private int spread(int from) {
    int end = ball.size();
    for (int i = from; i < end; i++) {
      meter.add(cost(ball.get(i)));
      ball.addNeighbours(ball.get(i), graph);
    }
    return end;
  }

  private void addEdges(int node) {
    for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
      edges.add(edge);
    }
    for (int edge = graph.firstIn(node); edge >= 0; edge = graph.nextIn(edge)) {
      edges.add(edge);
    }
  }

  private long cost(int node) {
    return 1L + graph.outDegree(node) + graph.inDegree(node);
  }
}
