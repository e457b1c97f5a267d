package graft.internal.semantics.satisfaction.sat;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.limit.Meter;

/**
 * Repairs a model of the short clauses so that it satisfies the wide ones too, by backtracking with
 * a fixed allowance of work. It settles small problems, and large ones with few wide clauses.
 *
 * <p>An assignment that is closed under the implications satisfies every short clause that it
 * touches, so the 2-SAT model serves for all other variables and only wide clauses need choices.
 */
public final class BoundedBacktracking {
  /** How a search ended. */
  public enum Result {
    SATISFIABLE,
    UNSATISFIABLE,
    GAVE_UP
  }

  private static final int BASE_ALLOWANCE = 200_000;
  private static final int ALLOWED_PASSES = 16;
  private static final int SATISFIED = -1;
  private static final int CONFLICT = -2;

  private final TwoSat twoSat;
  private final Meter meter;
  private final IntStack trail = new IntStack();

  /** The positions on the trail of the choices whose opposite is still to be tried. */
  private final IntStack choices = new IntStack();

  private boolean[] assigned = new boolean[0];
  private boolean forced;

  public BoundedBacktracking(TwoSat twoSat, Meter meter) {
    this.twoSat = twoSat;
    this.meter = meter;
  }

  /** The 2-SAT solver has just found a model of the short clauses. */
  public Result solve(Clauses clauses, int variables) {
    undo(0);
    choices.clear();
    if (assigned.length < 2 * variables) {
      assigned = new boolean[3 * variables];
    }
    if (clauses.wide.isEmpty()) {
      return Result.SATISFIABLE;
    }
    IntStack pairs = clauses.pairs;
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.get(i) == pairs.get(i + 1) && !assigned[pairs.get(i)]) {
        assume(pairs.get(i));
      }
    }
    long size = (long) pairs.size() + clauses.wide.size();
    long deadline = meter.work() + BASE_ALLOWANCE + ALLOWED_PASSES * size;
    while (meter.work() < deadline) {
      int literal = pick(clauses.wide);
      if (literal == SATISFIED) {
        return Result.SATISFIABLE;
      }
      if (literal != CONFLICT && !forced) {
        choices.push(trail.size());
      }
      if ((literal == CONFLICT || !assume(literal)) && !backtrack()) {
        return Result.UNSATISFIABLE;
      }
    }
    return Result.GAVE_UP;
  }

  /** The value of a literal in the model that was found. */
  public boolean value(int literal) {
    return assigned[literal] || (!assigned[literal ^ 1] && twoSat.value(literal));
  }

  /** An open literal of a unit clause, or else of the false clause that has the fewest. */
  private int pick(IntStack wide) {
    meter.add(wide.size());
    int best = SATISFIED;
    int fewest = Integer.MAX_VALUE;
    for (int at = 0; at < wide.size(); at += wide.get(at) + 1) {
      int open = 0;
      int candidate = CONFLICT;
      boolean settled = false;
      boolean satisfied = false;
      for (int i = at + wide.get(at); i > at && !settled; i--) {
        int literal = wide.get(i);
        settled = assigned[literal];
        if (!assigned[literal ^ 1]) {
          open++;
          candidate = literal;
          satisfied |= twoSat.value(literal);
        }
      }
      if (!settled && open == 0) {
        return CONFLICT;
      } else if (!settled && open < fewest && (open == 1 || !satisfied)) {
        best = candidate;
        fewest = open;
      }
    }
    forced = fewest == 1;
    return best;
  }

  /** Assigns an open literal and all that it implies; false on a contradiction. */
  private boolean assume(int literal) {
    int head = trail.size();
    trail.push(literal);
    assigned[literal] = true;
    while (head < trail.size()) {
      int premise = trail.get(head++);
      int end = twoSat.start(premise + 1);
      meter.add(1L + end - twoSat.start(premise));
      for (int i = twoSat.start(premise); i < end; i++) {
        int implied = twoSat.implied(i);
        if (assigned[implied ^ 1]) {
          return false;
        } else if (!assigned[implied]) {
          trail.push(implied);
          assigned[implied] = true;
        }
      }
    }
    return true;
  }

  private boolean backtrack() {
    while (!choices.isEmpty()) {
      int position = choices.pop();
      int chosen = trail.get(position);
      undo(position);
      if (assume(chosen ^ 1)) {
        return true;
      }
    }
    return false;
  }

  private void undo(int position) {
    while (trail.size() > position) {
      assigned[trail.pop()] = false;
    }
  }
}
