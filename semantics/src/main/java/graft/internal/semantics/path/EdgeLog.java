package graft.internal.semantics.path;

import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.ItemSet;
import java.util.Arrays;

/** The edges that paths have gained and lost since it was last cleared. */
final class EdgeLog implements GraphWatcher {
  /** Past this many losses, starting afresh is cheaper than looking into each. */
  private static final int MOST_LOST = 2048;

  /** The edges that have come and are still there. */
  final ItemSet gained = new ItemSet();

  /** The source and the target of each edge that has gone, up to {@link #lostEnds}. */
  int[] lost = new int[16];

  int lostEnds;

  /** Something has happened that is not in the log. */
  boolean incomplete;

  private final EdgeFilter lanes;
  private final boolean logsGains;
  private final boolean logsLosses;

  EdgeLog(EdgeFilter lanes, boolean logsGains, boolean logsLosses) {
    this.lanes = lanes;
    this.logsGains = logsGains;
    this.logsLosses = logsLosses;
  }

  boolean isEmpty() {
    return !incomplete && lostEnds == 0 && gained.size() == 0;
  }

  void clear() {
    while (gained.size() > 0) {
      gained.remove(gained.next(0));
    }
    lostEnds = 0;
    incomplete = false;
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    if (incomplete || source == target || lanes.carries(before) == lanes.carries(after)) {
      return;
    }
    if (lanes.carries(after)) {
      if (logsGains) {
        gained.add(edge);
      }
    } else if (gained.contains(edge)) {
      gained.remove(edge);
    } else if (logsLosses) {
      if (lostEnds == lost.length) {
        lost = Arrays.copyOf(lost, 2 * lostEnds);
      }
      lost[lostEnds++] = source;
      lost[lostEnds++] = target;
      incomplete = lostEnds == 2 * MOST_LOST;
    }
  }

  @Override
  public void nodeChanged(int node, long before, long after) {}

  @Override
  public void replaced() {
    incomplete = true;
  }
}
