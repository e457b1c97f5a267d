package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Meter;

/** The items whose memberships a repair may choose anew. It includes all that have changed. */
final class RepairRegion {
  final OrderedIntSet nodes = new OrderedIntSet();
  final OrderedIntSet edges = new OrderedIntSet();

  private final HostGraph graph;
  private final Meter meter;
  private final OrderedIntSet queue = new OrderedIntSet();
  private final OrderedIntSet ball = new OrderedIntSet();

  RepairRegion(HostGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
  }

  OrderedIntSet items(Sort sort) {
    return sort == Sort.NODE ? nodes : edges;
  }

  /** Becomes just the changed items. */
  void reset(ChangeSet changes) {
    nodes.clear();
    edges.clear();
    addExisting(nodes, changes.nodes, graph.nodes());
    addExisting(edges, changes.edges, graph.edges());
  }

  /**
   * Takes in nodes, or their edges, breadth first from the changes. A node costs its degree, so one
   * with many edges waits for a larger allowance.
   *
   * @return whether a larger allowance would take in more
   */
  boolean widen(ChangeSet changes, long allowance, boolean ofNodes, boolean ofEdges) {
    queue.clear();
    addExisting(queue, changes.nodes, graph.nodes());
    addExisting(queue, changes.ends, graph.nodes());
    long left = allowance;
    boolean more = false;
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.get(head);
      if (cost(node) > left) {
        more = true;
        continue;
      }
      left -= cost(node);
      addNeighbours(queue, node);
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
  OrderedIntSet within(int radius, ChangeSet changes) {
    ball.clear();
    addExisting(ball, nodes, graph.nodes());
    int done = spread(0);
    addExisting(ball, changes.ends, graph.nodes());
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
      addNeighbours(ball, ball.get(i));
    }
    return end;
  }

  private static void addExisting(OrderedIntSet into, OrderedIntSet items, ItemSet existing) {
    for (int i = 0; i < items.size(); i++) {
      if (existing.contains(items.get(i))) {
        into.add(items.get(i));
      }
    }
  }

  private void addNeighbours(OrderedIntSet into, int node) {
    for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
      into.add(graph.target(edge));
    }
    for (int edge = graph.firstIn(node); edge >= 0; edge = graph.nextIn(edge)) {
      into.add(graph.source(edge));
    }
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
