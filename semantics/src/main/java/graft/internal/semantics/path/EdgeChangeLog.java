package graft.internal.semantics.path;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.ItemSet;

/** The edges that paths have gained and lost since it was last cleared. */
final class EdgeChangeLog implements GraphWatcher {
  /** A test of a lost edge, by its ends. */
  interface EndsPredicate {
    boolean test(int source, int target);
  }

  /** Past this many losses, starting afresh is cheaper than examining each. */
  private static final int MOST_LOST = 2048;

  /** The edges that have come and are still there. */
  final ItemSet gained = new ItemSet();

  /** The source and the target of each edge that has gone. */
  final IntStack lost = new IntStack();

  /** Something has happened that is not in the log. */
  boolean incomplete;

  private final EdgeFilter filter;
  private final boolean logsGains;
  private final boolean logsLosses;

  EdgeChangeLog(EdgeFilter filter, boolean logsGains, boolean logsLosses) {
    this.filter = filter;
    this.logsGains = logsGains;
    this.logsLosses = logsLosses;
  }

  boolean isEmpty() {
    return !incomplete && lost.isEmpty() && gained.size() == 0;
  }

  void clear() {
    while (gained.size() > 0) {
      gained.remove(gained.next(0));
    }
    lost.clear();
    incomplete = false;
  }

  void retainLost(EndsPredicate keep) {
    int kept = 0;
    for (int i = 0; i < lost.size(); i += 2) {
      if (keep.test(lost.get(i), lost.get(i + 1))) {
        lost.set(kept++, lost.get(i));
        lost.set(kept++, lost.get(i + 1));
      }
    }
    lost.truncate(kept);
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    if (incomplete || source == target || filter.carries(before) == filter.carries(after)) {
      return;
    }
    if (filter.carries(after)) {
      if (logsGains) {
        gained.add(edge);
      }
    } else if (gained.contains(edge)) {
      gained.remove(edge);
    } else if (logsLosses) {
      lost.push(source);
      lost.push(target);
      incomplete = lost.size() == 2 * MOST_LOST;
    }
  }

  @Override
  public void nodeChanged(int node, long before, long after) {}

  @Override
  public void replaced() {
    incomplete = true;
  }
}
