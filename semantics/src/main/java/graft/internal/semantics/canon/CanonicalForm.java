package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.util.Arrays;

/**
 * An isomorphism class of graphs. Forms are ordered by their number of nodes, then of edges, then
 * in a fixed but arbitrary way. The order and the hash are the same in every process. Nobody
 * changes the bytes.
 */
public record CanonicalForm(byte[] bytes, int nodes, int edges, int hash)
    implements Comparable<CanonicalForm> {
  /** A new graph of this class, always with the same item numbers. */
  public HostGraph graph() {
    HostGraph graph = new HostGraph();
    graph.reserve(nodes, edges);
    new FormReader().read(bytes, 0, graph);
    return graph;
  }

  @Override
  public int compareTo(CanonicalForm other) {
    if (nodes != other.nodes || edges != other.edges) {
      return nodes != other.nodes ? nodes - other.nodes : edges - other.edges;
    }
    FormReader own = new FormReader();
    FormReader theirs = new FormReader();
    int ownRest = own.readDictionaries(bytes, 0);
    int theirRest = theirs.readDictionaries(other.bytes, 0);
    int order = own.nodeLabels - theirs.nodeLabels;
    order = order != 0 ? order : own.edgeLabels - theirs.edgeLabels;
    for (int i = 0; order == 0 && i < own.nodeLabels + own.edgeLabels; i++) {
      order = PackedLabel.compare(own.packedLabels[i], theirs.packedLabels[i]);
    }
    return order != 0
        ? order
        : Arrays.compare(bytes, ownRest, bytes.length, other.bytes, theirRest, other.bytes.length);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CanonicalForm form && Arrays.equals(bytes, form.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
