package graft.internal.semantics.path;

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
    boolean isDear(int node);
  }

  private final EdgeFilter lanes;
  private final boolean detours;
  private final EdgeLog log;
  private final BidirectionalBfs sides;
  private final Meter meter;
  private final End from;
  private final End to;

  /** Looks out for paths that come if {@code gains}, and else for paths that go. */
  public PathChanges(
      Condition.Path reach, boolean gains, End from, End to, HostGraph graph, Meter meter) {
    this.meter = meter;
    this.from = from;
    this.to = to;
    lanes = EdgeFilter.of(graph, reach.directed(), reach.via(), 0);
    // A detour may need the very edge that is barred.
    detours = reach.barred().isEmpty();
    log = new EdgeLog(lanes, gains, !gains);
    sides = new BidirectionalBfs(lanes, log.gained);
  }

  /** Must be told of every change to an edge. Tells whether there is anything to spread. */
  public boolean edgeChanged(int edge, int source, int target, long before, long after) {
    log.edgeChanged(edge, source, target, before, after);
    return !log.isEmpty();
  }

  public void forget() {
    log.clear();
  }

  /**
   * Names the suspects for the changes since the last call, and tells whether those are all. The
   * work is left for {@link #pay}, which may throw.
   */
  public boolean spread() {
    if (log.isEmpty()) {
      return true;
    }
    long limit = sides.work() + 2 * lanes.size();
    boolean complete = !log.incomplete && (log.lostEnds > 0 ? losses(limit) : gains(limit));
    log.clear();
    return complete;
  }

  public void pay() {
    meter.add(sides.takeWork());
  }

  /** The edges are let in one by one, so each new path has a last edge that completes it. */
  private boolean gains(long limit) {
    for (int edge = log.gained.next(0); edge >= 0; edge = log.gained.next(edge)) {
      int source = lanes.graph().source(edge);
      int target = lanes.graph().target(edge);
      if (sides.work() > limit) {
        return false;
      } else if (lanes.directed()) {
        suspectSide(sides.smaller(source, target));
      } else if (!sides.joined(target, source, Long.MAX_VALUE)) {
        suspectComponent(sides.finished());
      } else if (!detours) {
        return false;
      }
      log.gained.remove(edge);
    }
    return true;
  }

  private boolean losses(long limit) {
    if (lanes.directed()) {
      suspectSide(sides.aroundLosses(log, detours, null));
      return true;
    }
    return sides.splitByLosses(log, detours, limit, this::suspectComponent) >= 0;
  }

  private void suspectSide(StepwiseBfs smaller) {
    boolean dear = false;
    for (int i = 0; i < smaller.size() && !dear; i++) {
      dear = endOf(smaller).isDear(smaller.node(i));
    }
    StepwiseBfs side =
        dear ? sides.finish(smaller == sides.ahead ? sides.behind : sides.ahead) : smaller;
    for (int i = 0; i < side.size(); i++) {
      endOf(side).suspect(side.node(i));
    }
  }

  private End endOf(StepwiseBfs side) {
    return side == sides.ahead ? to : from;
  }

  private void suspectComponent(StepwiseBfs component) {
    for (int i = 0; i < component.size(); i++) {
      from.suspect(component.node(i));
      to.suspect(component.node(i));
    }
  }
}
