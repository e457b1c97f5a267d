package graft.internal.semantics.path;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.graph.ItemSet;
import org.jspecify.annotations.Nullable;

/** A breadth-first search that advances one edge at a time, and costs only what it visits. */
public final class StepwiseBfs {
  /** From {@link #advance}: no edge is left. */
  public static final int DONE = -2;

  /** The nodes seen, in order. The search goes on from any that is added. */
  final OrderedIntSet visited = new OrderedIntSet();

  private final EdgeFilter filter;
  private final boolean backward;
  private final @Nullable ItemSet hidden;
  private int head;
  private int arc = -1;
  private boolean returned;

  StepwiseBfs(EdgeFilter filter, boolean backward, @Nullable ItemSet hidden) {
    this.hidden = hidden;
    this.filter = filter;
    this.backward = backward;
  }

  public void start(int node) {
    clear();
    visited.add(node);
  }

  void clear() {
    visited.clear();
    head = 0;
    arc = -1;
    returned = false;
  }

  /** Examines one more edge. Returns the node that it discovers, or -1, or {@link #DONE}. */
  public int advance() {
    while (arc < 0) {
      if (head == visited.size()) {
        return DONE;
      }
      arc = filter.firstArc(visited.get(head++), backward);
    }
    int taken = arc;
    arc = filter.nextArc(taken);
    int node = filter.head(taken);
    if (!filter.admits(taken >> 1) || hidden != null && hidden.contains(taken >> 1)) {
      return -1;
    }
    returned |= node == visited.get(0) && head > 1;
    return visited.add(node) ? node : -1;
  }

  /** Whether it has come back to its start from another node. */
  boolean hasReturned() {
    return returned;
  }

  boolean startedAt(int node) {
    return visited.size() > 0 && visited.get(0) == node;
  }

  boolean hasSeen(int node) {
    return visited.contains(node);
  }

  /** The node from which {@link #advance} discovered the last one. */
  int parent() {
    return visited.get(head - 1);
  }
}
