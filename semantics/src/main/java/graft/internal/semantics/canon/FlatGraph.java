package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Paint;

/** A host graph with its items numbered without gaps and its paints replaced by their ranks. */
final class FlatGraph {
  final Ranking nodePaints = new Ranking(true);
  final Ranking edgePaints = new Ranking(true);
  int nodes;
  int edges;

  /** The edges that leave node v are those from {@code first[v]} up to {@code first[v + 1]}. */
  int[] first = {};

  int[] target = {};

  /** The host's number of each node. */
  int[] hostNode = {};

  /** The number here of each of the host's nodes. */
  int[] flatNode = {};

  private long[] paints = {};

  void load(HostGraph graph) {
    nodes = graph.nodeCount();
    edges = graph.edgeCount();
    first = Sorting.room(first, nodes + 1);
    target = Sorting.room(target, edges);
    hostNode = Sorting.room(hostNode, nodes);
    flatNode = Sorting.room(flatNode, graph.nodeLimit());
    paints = Sorting.room(paints, Math.max(nodes, edges));
    for (int host = 0, node = 0; node < nodes; host++) {
      long paint = graph.nodePaint(host);
      if (paint != Paint.ABSENT) {
        hostNode[node] = host;
        flatNode[host] = node;
        paints[node++] = paint;
      }
    }
    nodePaints.rank(paints, nodes);
    int at = 0;
    for (int node = 0; node < nodes; node++) {
      first[node] = at;
      for (int edge = graph.firstOut(hostNode[node]); edge >= 0; edge = graph.nextOut(edge)) {
        target[at] = flatNode[graph.target(edge)];
        paints[at++] = graph.edgePaint(edge);
      }
    }
    first[nodes] = at;
    edgePaints.rank(paints, edges);
  }
}
