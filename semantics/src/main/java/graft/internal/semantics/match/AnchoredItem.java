package graft.internal.semantics.match;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * An item of a query, in its pattern or in a nested one, with the way from it to the anchor. A
 * changed item that could stand here makes suspects of the anchors at the end of that way.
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

  /**
   * For a nested edge between two items that have their ways, the end that {@link #next} is not.
   */
  @Nullable AnchoredItem otherEnd;

  /** The nodes from which the way is still to be walked; at the anchor, the suspects. */
  final ItemSet pending = new ItemSet();

  AnchoredItem(
      LabelSpec spec,
      @Nullable AnchoredItem next,
      @Nullable AnchoredItem beyond,
      Direction direction) {
    this(spec, next, beyond, direction, false);
  }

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

  static AnchoredItem anywhere(LabelSpec spec) {
    return new AnchoredItem(spec, null, null, Direction.BOTH, true);
  }

  /**
   * A rank of what a suspect here costs. A node with a look tends to be one that many matches
   * share.
   */
  int price() {
    return isAnywhere ? 2 : mask != 0 ? 1 : 0;
  }
}
