package graft.internal.contracts.mso;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.semantics.limit.LimitReached;

/** Holds one translation to its {@link SizeLimits}, and throws {@link LimitReached} beyond them. */
final class Allowance {
  private final SizeLimits limits;
  private long spent;

  Allowance(SizeLimits limits) {
    this.limits = limits;
  }

  /** Pays for some parts, at a place where this many items and sets are bound. */
  void spend(int parts, int bound) {
    spent += parts;
    if (spent > limits.size()) {
      throw new LimitReached(
          "the translation passes the size limit of " + limits.size() + " subconditions");
    } else if (bound > SizeLimits.MAX_DEPTH) {
      throw new LimitReached(
          "the translation passes the nesting limit of " + SizeLimits.MAX_DEPTH + " levels");
    }
    limits.budget().poll();
  }
}
