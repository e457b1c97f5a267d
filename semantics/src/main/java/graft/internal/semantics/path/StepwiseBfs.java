package graft.internal.semantics.path;

import graft.internal.semantics.graph.ItemSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A breadth-first search that advances one edge at a time, and costs only what it visits. */
public final class StepwiseBfs {
  /** From {@link #advance}: nothing is left to look at. */
  public static final int DONE = -2;

  private final EdgeFilter lanes;
  private final boolean backward;
  private final @Nullable ItemSet hidden;
  private final NodeMarks seen = new NodeMarks();
  private int[] queue = new int[16];
  private int size;
  private int head;
  private int way = -1;
  private boolean returned;

  StepwiseBfs(EdgeFilter lanes, boolean backward) {
    this(lanes, backward, null);
  }

  StepwiseBfs(EdgeFilter lanes, boolean backward, @Nullable ItemSet hidden) {
    this.hidden = hidden;
    this.lanes = lanes;
    this.backward = backward;
  }

  public void start(int node) {
    clear();
    visit(node);
  }

  void clear() {
    seen.clear();
    size = 0;
    head = 0;
    way = -1;
    returned = false;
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
    if (!lanes.admits(taken >> 1) || hidden != null && hidden.contains(taken >> 1)) {
      return -1;
    }
    returned |= node == queue[0] && head > 1;
    return visit(node) ? node : -1;
  }

  /** Whether it has come back to its start from another node. */
  boolean hasReturned() {
    return returned;
  }

  /** The number of nodes seen. */
  int size() {
    return size;
  }

  int node(int position) {
    return queue[position];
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

  /** Adds a node to go on from, and tells whether it is new. */
  boolean visit(int node) {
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
