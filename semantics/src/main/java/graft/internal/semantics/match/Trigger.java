package graft.internal.semantics.match;

import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;

/** A kind of change that can give a query a new match, and the place of the changed item. */
record Trigger(Sort sort, Kind kind, long mask, long bits, AnchoredItem place) {
  /** What its packed label does. An item that appears or vanishes comes to fit or ceases to. */
  enum Kind {
    COMES_TO_FIT,
    CEASES_TO_FIT,
    /** The bits under the mask change, on an item that stays. */
    CHANGES
  }

  boolean fires(long before, long after) {
    if (kind == Kind.CHANGES) {
      return ((before ^ after) & mask) != 0
          && before != PackedLabel.ABSENT
          && after != PackedLabel.ABSENT;
    }
    boolean fitted = PackedLabel.fits(before, mask, bits);
    boolean fits = PackedLabel.fits(after, mask, bits);
    return fitted != fits && fits == (kind == Kind.COMES_TO_FIT);
  }
}
