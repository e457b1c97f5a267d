package graft.internal.semantics.match;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * An item of a query, in its pattern or in a nested one, with the chain of pattern edges that leads
 * from it to the anchor. When a graph item that could be matched here changes, following that chain
 * in the graph gives the anchors to try again.
 */
final class AnchoredItem {
  /** For an item that no chain of edges joins to the anchor. */
  static final AnchoredItem ANYWHERE = anywhere(LabelSpec.ANY);

  final boolean isAnywhere;

  final long mask;
  final long bits;

  /** For a node, the edge to go along; for an edge, the end to go to. Null at the anchor. */
  final @Nullable AnchoredItem next;

  /** For a node, the other end of that edge, unless the edge is the anchor. */
  final @Nullable AnchoredItem beyond;

  /** For a node, how that edge leaves it; for an edge, how it leaves that end. */
  final Direction direction;

  /** For a nested edge between two items that are anchored, the end that {@link #next} is not. */
  @Nullable AnchoredItem otherEnd;

  /** The nodes from which the chain is still to be followed; at the anchor, the dirty items. */
  final ItemSet pending = new ItemSet();

  private AnchoredItem(
      LabelSpec spec,
      @Nullable AnchoredItem next,
      @Nullable AnchoredItem beyond,
      Direction direction,
      boolean isAnywhere) {
    this.isAnywhere = isAnywhere;
    mask = spec.mask();
    bits = spec.bits();
    this.next = next;
    this.beyond = beyond;
    this.direction = direction;
  }

  static AnchoredItem anchor(LabelSpec spec) {
    return new AnchoredItem(spec, null, null, Direction.BOTH, false);
  }

  static AnchoredItem via(
      LabelSpec spec, AnchoredItem next, @Nullable AnchoredItem beyond, Direction direction) {
    return new AnchoredItem(spec, next, beyond, direction, false);
  }

  static AnchoredItem anywhere(LabelSpec spec) {
    return new AnchoredItem(spec, null, null, Direction.BOTH, true);
  }

  /** Ranks what a dirty node here costs. Many matches tend to share a node that has a spec. */
  int cost() {
    return isAnywhere ? 2 : mask != 0 ? 1 : 0;
  }
}
