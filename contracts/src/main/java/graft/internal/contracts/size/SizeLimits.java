package graft.internal.contracts.size;

import graft.internal.semantics.limit.Budget;

/**
 * What one call of a construction may spend. It throws {@link TooLarge} beyond the size or {@link
 * #MAX_DEPTH}, and {@link graft.internal.semantics.limit.LimitReached} once the budget is stopped.
 *
 * @param size how many subconditions, subterms and overlaps it may build, intermediate ones
 *     included; a shared one counts once
 */
public record SizeLimits(Budget budget, long size) {
  public static final long DEFAULT_SIZE = 2_000_000;

  /** How deeply conditions and commands may nest. */
  public static final int MAX_DEPTH = 600;

  public static SizeLimits standard() {
    return new SizeLimits(Budget.unlimited(), DEFAULT_SIZE);
  }
}
