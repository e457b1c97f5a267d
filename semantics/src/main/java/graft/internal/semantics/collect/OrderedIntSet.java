package graft.internal.semantics.collect;

import java.util.Arrays;

/**
 * A set of small natural numbers in insertion order, which is cleared in constant time. Read by
 * index while it grows, it is the queue of a breadth-first search.
 */
public final class OrderedIntSet {
  private final IntStack order = new IntStack();

  /** The members are the numbers that bear the present stamp. */
  private int[] stamps = new int[16];

  private int stamp = 1;

  public int size() {
    return order.size();
  }

  public int get(int index) {
    return order.get(index);
  }

  public boolean contains(int value) {
    return value < stamps.length && stamps[value] == stamp;
  }

  /** Tells whether the value is new. */
  public boolean add(int value) {
    if (value >= stamps.length) {
      stamps = Arrays.copyOf(stamps, Math.max(value + 1, 2 * stamps.length));
    } else if (stamps[value] == stamp) {
      return false;
    }
    stamps[value] = stamp;
    order.push(value);
    return true;
  }

  public void clear() {
    order.clear();
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }
}
