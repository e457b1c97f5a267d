package graft.internal.semantics.path;

import java.util.Arrays;

/** A breadth-first search that advances one edge at a time, and costs only what it visits. */
public final class Flood {
  /** From {@link #advance}: nothing is left to look at. */
  public static final int DONE = -2;

  private final Lanes lanes;
  private final boolean backward;
  private final NodeMarks seen = new NodeMarks();
  private int[] queue = new int[16];
  private int size;
  private int head;
  private int way = -1;

  Flood(Lanes lanes, boolean backward) {
    this.lanes = lanes;
    this.backward = backward;
  }

  public void start(int node) {
    seen.clear();
    size = 0;
    head = 0;
    way = -1;
    visit(node);
  }

  /** Looks at one more edge. Returns the node that it discovers, or -1, or {@link #DONE}. */
  public int advance() {
    while (way < 0) {
      if (head == size) {
        return DONE;
      }
      way = lanes.firstWay(queue[head++], backward);
    }
    int taken = way;
    way = lanes.nextWay(taken);
    int node = lanes.end(taken);
    return lanes.admits(taken >> 1) && visit(node) ? node : -1;
  }

  boolean startedAt(int node) {
    return size > 0 && queue[0] == node;
  }

  boolean hasSeen(int node) {
    return seen.contains(node);
  }

  void forget() {
    size = 0;
  }

  private boolean visit(int node) {
    if (!seen.add(node)) {
      return false;
    }
    if (size == queue.length) {
      queue = Arrays.copyOf(queue, 2 * size);
    }
    queue[size++] = node;
    return true;
  }
}
