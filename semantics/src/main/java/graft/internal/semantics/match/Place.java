package graft.internal.semantics.match;

import graft.internal.semantics.condition.Look;
import graft.internal.semantics.graph.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * An item of a query, in its pattern or in a nested one, with the way from it to the anchor. A
 * changed item that could stand here makes suspects of the anchors at the end of that way.
 */
final class Place {
  /** For an item that no chain of edges joins to the anchor. */
  static final Place ANYWHERE = new Place(Look.ANY, null, null, Direction.BOTH);

  final long mask;
  final long bits;

  /** For a node, the edge to go along; for an edge, the end to go to. Null at the anchor. */
  final @Nullable Place next;

  /** For a node, the other end of that edge, unless the edge is the anchor. */
  final @Nullable Place beyond;

  /** For a node, how that edge leaves it; for an edge, how it leaves that end. */
  final Direction direction;

  /** The nodes from which the way is still to be walked; at the anchor, the suspects. */
  final ItemSet pending = new ItemSet();

  Place(Look look, @Nullable Place next, @Nullable Place beyond, Direction direction) {
    mask = look.mask();
    bits = look.bits();
    this.next = next;
    this.beyond = beyond;
    this.direction = direction;
  }
}
