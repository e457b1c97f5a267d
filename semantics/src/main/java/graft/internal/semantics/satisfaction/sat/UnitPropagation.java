package graft.internal.semantics.satisfaction.sat;

/**
 * Decides 2-SAT by assuming a literal, following its implications breadth first, and taking its
 * negation if they clash (Even, Itai and Shamir 1976). On a large problem this waits for memory far
 * less than a depth-first search, but clashes can make it quadratic, so it gives up once they have
 * cost as much as the problem is large.
 */
final class UnitPropagation {
  private final int[] starts;
  private final int[] targets;
  private final long[] assigned;
  private final int[] queue;
  private final int literals;
  private long allowance;
  private int contradictory = -1;

  /** The implications are laid out as in {@link TwoSat#start}. */
  UnitPropagation(int[] starts, int[] targets, int literals) {
    this.starts = starts;
    this.targets = targets;
    this.literals = literals;
    assigned = new long[(literals + 63) >>> 6];
    queue = new int[literals / 2];
    allowance = starts[literals];
  }

  /** False if it gave up. */
  boolean decide() {
    for (int literal = 2; literal < literals && contradictory < 0; literal += 2) {
      if (value(literal) || value(literal ^ 1) || assume(literal ^ 1)) {
        continue;
      }
      if (allowance < 0) {
        return false;
      }
      if (!assume(literal)) {
        contradictory = literal;
      }
    }
    return true;
  }

  /** A literal that implies its negation and is implied by it, or -1 if there is a model. */
  int contradictory() {
    return contradictory;
  }

  boolean value(int literal) {
    return (assigned[literal >>> 6] & 1L << literal) != 0;
  }

  /** Assigns an open literal and all that it implies, or nothing if that clashes. */
  private boolean assume(int literal) {
    int size = 0;
    queue[size++] = literal;
    flip(literal);
    for (int head = 0; head < size; head++) {
      int end = starts[queue[head] + 1];
      for (int i = starts[queue[head]]; i < end; i++) {
        int implied = targets[i];
        if (value(implied ^ 1)) {
          undo(size);
          return false;
        } else if (!value(implied)) {
          flip(implied);
          queue[size++] = implied;
        }
      }
    }
    return true;
  }

  private void undo(int size) {
    for (int i = 0; i < size; i++) {
      flip(queue[i]);
      allowance -= starts[queue[i] + 1] - starts[queue[i]];
    }
  }

  private void flip(int literal) {
    assigned[literal >>> 6] ^= 1L << literal;
  }
}
