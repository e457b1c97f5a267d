package graft.internal.semantics.canon;

import graft.internal.semantics.condition.Slot;

/** Some automorphisms of a {@link BitGraph}: classes of twins, and mappings. */
final class Automorphisms {
  private static final int MOST = 64;

  private final byte[] images = new byte[MOST * Long.SIZE];
  private final long[] moved = new long[MOST];
  private final long[] twins = new long[Long.SIZE];
  private long twinned;
  private int count;

  void clear() {
    twinned = 0;
    count = 0;
  }

  boolean isEmpty() {
    return twinned == 0 && count == 0;
  }

  void addTwins(long cell) {
    for (long rest = cell & ~twinned; rest != 0; rest &= rest - 1) {
      twins[Long.numberOfTrailingZeros(rest)] = cell;
    }
    twinned |= cell;
  }

  void addMapping(int[] from, int[] to, int nodes) {
    if (count < MOST) {
      moved[count] = 0;
      for (int i = 0; i < nodes; i++) {
        images[count * Long.SIZE + from[i]] = (byte) to[i];
        moved[count] |= from[i] == to[i] ? 0 : 1L << from[i];
      }
      count++;
    }
  }

  /** The closure of a set under the mappings that move only unfixed nodes. */
  long orbits(long set, long unfixed) {
    long reached = set;
    for (long done = 0; done != reached; ) {
      int node = Long.numberOfTrailingZeros(reached & ~done);
      done |= 1L << node;
      for (int i = 0; i < count; i++) {
        if ((moved[i] & ~unfixed) == 0) {
          reached |= 1L << images[i * Long.SIZE + node];
        }
      }
    }
    return reached;
  }

  /** Whether one of them takes the first nodes of a match to a lexicographically smaller list. */
  boolean lowers(int[] match, int nodes) {
    long used = 0;
    for (int i = 0; i < nodes; i++) {
      int node = match[Slot.node(i)];
      if ((twinned >>> node & 1) != 0 && (twins[node] & ~used & (1L << node) - 1) != 0) {
        return true;
      }
      used |= 1L << node;
    }
    for (int mapping = 0; mapping < count; mapping++) {
      int change = 0;
      for (int i = 0; i < nodes && change == 0; i++) {
        change = images[mapping * Long.SIZE + match[Slot.node(i)]] - match[Slot.node(i)];
      }
      if (change < 0) {
        return true;
      }
    }
    return false;
  }
}
