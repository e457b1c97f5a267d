package graft.internal.semantics.path;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;

/**
 * Finds where a path atom may have changed its truth, in one direction. For each pair of nodes for
 * which it has, it names the first as a start of the path or the second as an end.
 */
public final class PathChanges {
  /** One end of the path atom. */
  public interface End {
    void suspect(int node);

    /** Whether suspecting this node costs more than suspecting many at the other end. */
    boolean isExpensive(int node);
  }

  private final EdgeFilter filter;
  private final boolean detours;
  private final EdgeChangeLog log;
  private final BidirectionalBfs bfs;
  private final Meter meter;
  private final End from;
  private final End to;

  /** Watches for paths that come if {@code gains}, and else for paths that go. */
  public PathChanges(
      Condition.Path atom, boolean gains, End from, End to, HostGraph graph, Meter meter) {
    this.meter = meter;
    this.from = from;
    this.to = to;
    filter = EdgeFilter.of(graph, atom.directed(), atom.via(), 0);
    // A detour may need the very edge that is barred.
    detours = atom.barred().isEmpty();
    log = new EdgeChangeLog(filter, gains, !gains);
    bfs = new BidirectionalBfs(filter, log.gained);
  }

  /** Must be told of every change to an edge. Tells whether there is anything to report. */
  public boolean edgeChanged(int edge, int source, int target, long before, long after) {
    log.edgeChanged(edge, source, target, before, after);
    return !log.isEmpty();
  }

  public void clear() {
    log.clear();
  }

  /**
   * Names the suspects for the changes since the last call, and tells whether those are all. The
   * work is left for {@link #chargeWork}, which may throw.
   */
  public boolean reportSuspects() {
    if (log.isEmpty()) {
      return true;
    }
    long limit = bfs.work() + 2 * filter.size();
    boolean complete = !log.incomplete && (log.lost.isEmpty() ? gains(limit) : losses(limit));
    log.clear();
    return complete;
  }

  public void chargeWork() {
    meter.add(bfs.takeWork());
  }

  /** The edges are let in one by one, so each new path has a last edge that completes it. */
  private boolean gains(long limit) {
    for (int edge = log.gained.next(0); edge >= 0; edge = log.gained.next(edge)) {
      int source = filter.graph().source(edge);
      int target = filter.graph().target(edge);
      if (bfs.work() > limit) {
        return false;
      } else if (filter.directed()) {
        suspectSide(bfs.smaller(source, target));
      } else if (!bfs.findsPath(target, source, Long.MAX_VALUE)) {
        suspectComponent(bfs.exhausted.visited);
      } else if (!detours) {
        return false;
      }
      log.gained.remove(edge);
    }
    return true;
  }

  private boolean losses(long limit) {
    if (filter.directed()) {
      suspectSide(bfs.aroundLosses(log, detours, null));
      return true;
    }
    return bfs.splitByLosses(log, detours, limit, this::suspectComponent) >= 0;
  }

  private void suspectSide(StepwiseBfs smaller) {
    boolean expensive = false;
    for (int i = 0; i < smaller.visited.size() && !expensive; i++) {
      expensive = endOf(smaller).isExpensive(smaller.visited.get(i));
    }
    StepwiseBfs side =
        expensive ? bfs.finish(smaller == bfs.forward ? bfs.backward : bfs.forward) : smaller;
    for (int i = 0; i < side.visited.size(); i++) {
      endOf(side).suspect(side.visited.get(i));
    }
  }

  private End endOf(StepwiseBfs side) {
    return side == bfs.forward ? to : from;
  }

  private void suspectComponent(OrderedIntSet component) {
    for (int i = 0; i < component.size(); i++) {
      from.suspect(component.get(i));
      to.suspect(component.get(i));
    }
  }
}
