package graft.internal.contracts.mso;

import graft.internal.contracts.wlp.Limits;
import graft.internal.semantics.limit.LimitReached;

/** Holds one translation to its {@link Limits}, and throws {@link LimitReached} beyond them. */
final class Allowance {
  private final Limits limits;
  private long spent;

  Allowance(Limits limits) {
    this.limits = limits;
  }

  /** Pays for some parts, at a place where this many items and sets are bound. */
  void spend(int parts, int bound) {
    spent += parts;
    if (spent > limits.size()) {
      throw new LimitReached(
          "the translation passes the size limit of " + limits.size() + " subconditions");
    } else if (bound > Limits.MAX_DEPTH) {
      throw new LimitReached(
          "the translation passes the nesting limit of " + Limits.MAX_DEPTH + " levels");
    }
    limits.budget().poll();
  }
}
