package graft.internal.contracts.check;

import graft.internal.semantics.limit.Budget;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How far one input is explored.
 *
 * <p>Unless the user gives a number of states, the limits fall as inputs fail to finish. From the
 * first such input on the triple can no longer hold, and what is left is to search for a
 * counterexample, which is usually a few steps from its input.
 *
 * @param growth how many nodes and edges a state may have beyond twice those of the input
 */
public record InputLimits(long states, long growth) implements Serializable {
  /** The number of unfinished inputs at which a check without a state limit gives up. */
  static final int PATIENCE = 500;

  static final InputLimits FULL = new InputLimits(20_000, 256);
  static final InputLimits REDUCED = new InputLimits(1_000, 48);
  static final InputLimits LEAST = new InputLimits(100, 16);

  private static final int REDUCED_INPUTS = 5;

  /** The limits for the next input, or null to give up. */
  public static @Nullable InputLimits after(long unfinished, Budget budget) {
    if (budget.maxStates() != Long.MAX_VALUE) {
      return new InputLimits(budget.maxStates(), Integer.MAX_VALUE);
    } else if (unfinished >= PATIENCE) {
      return null;
    }
    return unfinished == 0 ? FULL : unfinished <= REDUCED_INPUTS ? REDUCED : LEAST;
  }

  /** After how many more unfinished inputs {@link #after} gives something else. */
  public static long lasts(long unfinished, Budget budget) {
    if (budget.maxStates() != Long.MAX_VALUE) {
      return Long.MAX_VALUE;
    }
    return (unfinished == 0 ? 1 : unfinished <= REDUCED_INPUTS ? REDUCED_INPUTS + 1 : PATIENCE)
        - unfinished;
  }
}
