package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;

/** A host graph with its items numbered without gaps and its labels replaced by their ranks. */
final class FlatGraph {
  final Ranking nodeLabels = new Ranking(true);
  final Ranking edgeLabels = new Ranking(true);
  int nodes;
  int edges;

  /** The edges that leave node v are those from {@code first[v]} up to {@code first[v + 1]}. */
  int[] first = {};

  int[] target = {};

  /** The host's number of each node. */
  private int[] hostNode = {};

  /** The number here of each of the host's nodes. */
  private int[] flatNode = {};

  private long[] packedLabels = {};

  void load(HostGraph graph) {
    nodes = graph.nodeCount();
    edges = graph.edgeCount();
    first = Sorting.scratch(first, nodes + 1);
    target = Sorting.scratch(target, edges);
    hostNode = Sorting.scratch(hostNode, nodes);
    flatNode = Sorting.scratch(flatNode, graph.nodeLimit());
    packedLabels = Sorting.scratch(packedLabels, Math.max(nodes, edges));
    for (int host = 0, node = 0; node < nodes; host++) {
      long packed = graph.nodeLabel(host);
      if (packed != PackedLabel.ABSENT) {
        hostNode[node] = host;
        flatNode[host] = node;
        packedLabels[node++] = packed;
      }
    }
    nodeLabels.rank(packedLabels, nodes);
    int at = 0;
    for (int node = 0; node < nodes; node++) {
      first[node] = at;
      for (int edge = graph.firstOut(hostNode[node]); edge >= 0; edge = graph.nextOut(edge)) {
        target[at] = flatNode[graph.target(edge)];
        packedLabels[at++] = graph.edgeLabel(edge);
      }
    }
    first[nodes] = at;
    edgeLabels.rank(packedLabels, edges);
  }
}
