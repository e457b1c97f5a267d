package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import java.util.BitSet;

/** Isomorphism of mixed graphs: those in which some edges have no direction. */
public final class MixedIsomorphism {
  private MixedIsomorphism() {}

  /** The sets hold each graph's undirected edges. */
  public static boolean test(
      HostGraph one, BitSet ofOne, HostGraph other, BitSet ofOther, Budget budget) {
    Canonicaliser forms = new Canonicaliser(budget);
    return one.nodeCount() == other.nodeCount()
        && one.edgeCount() == other.edgeCount()
        && forms.of(symmetric(one, ofOne)).equals(forms.of(symmetric(other, ofOther)));
  }

  /** An undirected edge becomes two opposite ones, with the root flag, which no other edge has. */
  private static HostGraph symmetric(HostGraph graph, BitSet undirected) {
    HostGraph copy = graph.copy();
    for (int edge = undirected.nextSetBit(0); edge >= 0; edge = undirected.nextSetBit(edge + 1)) {
      long packed = graph.edgeLabel(edge) | PackedLabel.ROOT_BIT;
      copy.relabelEdge(edge, packed);
      copy.addEdge(/* source= */ graph.target(edge), /* target= */ graph.source(edge), packed);
    }
    return copy;
  }
}
