package graft.internal.semantics.path;

import java.util.Arrays;

/** A set of nodes that is emptied in constant time. */
public final class NodeMarks {
  private int[] stamps = new int[16];
  private int stamp = 1;

  public void clear() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }

  public boolean contains(int node) {
    return node < stamps.length && stamps[node] == stamp;
  }

  /** Tells whether the node is new. */
  public boolean add(int node) {
    if (node >= stamps.length) {
      stamps = Arrays.copyOf(stamps, Math.max(node + 1, 2 * stamps.length));
    }
    boolean isNew = stamps[node] != stamp;
    stamps[node] = stamp;
    return isNew;
  }
}
