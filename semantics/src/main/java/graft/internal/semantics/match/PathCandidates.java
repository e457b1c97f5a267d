package graft.internal.semantics.match;

import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.Components;
import graft.internal.semantics.path.Reachability;
import graft.internal.semantics.path.StepwiseBfs;
import org.jspecify.annotations.Nullable;

/**
 * Performs a {@link PlanOp.AlongPath}: lets a path atom propose nodes instead of testing all pairs.
 */
final class PathCandidates implements MatchVisitor {
  private final PlanOp.AlongPath op;
  private final HostGraph graph;
  private final Meter meter;
  private final MatchVisitor next;
  private final boolean backward;
  private final Reachability reachability;
  private final StepwiseBfs bfs;

  // The last list of unreached nodes, which is right for all of one component of one graph.
  private int[] unreached = {};
  private @Nullable Components unreachedIn;
  private int unreachedFrom;
  private long unreachedVersion;

  PathCandidates(PlanOp.AlongPath op, MatchEnvironment env, MatchVisitor next) {
    this.op = op;
    this.next = next;
    graph = env.graph();
    meter = env.meter();
    backward = op.to() == op.path().from();
    // The BFS reads the barred edges as it goes, while later operations may ask about others.
    reachability =
        op.region() == PlanOp.Region.REACHED
            ? env.paths().unshared(op.path())
            : env.paths().of(op.path());
    bfs = reachability.newSearch(backward);
  }

  @Override
  public boolean stopsAt(int[] slots) {
    int from = slots[backward ? op.path().to() : op.path().from()];
    reachability.bar(slots);
    return switch (op.region()) {
      case REACHED -> reached(from, slots);
      case COMPONENT -> component(from, slots);
      case UNREACHED -> unreached(from, slots);
    };
  }

  private boolean reached(int from, int[] slots) {
    bfs.start(from);
    for (int node = bfs.advance(); node != StepwiseBfs.DONE; node = bfs.advance()) {
      meter.tick();
      if (node >= 0 && propose(node, slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean component(int from, int[] slots) {
    if (reachability.isSurelyAlone(from)) {
      return false;
    }
    Components components = reachability.components();
    for (int i = components.start(from); i < components.end(from); i++) {
      if (components.member(i) != from && propose(components.member(i), slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean unreached(int from, int[] slots) {
    if (reachability.keepsTrackOf(from, backward)) {
      return proposeEach(reachability.unreached(from, backward), slots);
    }
    Components components = reachability.components();
    boolean hasEdges = components.start(from) < components.end(from);
    if (!hasEdges
        || components != unreachedIn
        || components.start(from) != unreachedFrom
        || graph.version() != unreachedVersion) {
      unreached = reachability.unreached(from, backward);
      unreachedIn = hasEdges ? components : null;
      unreachedFrom = components.start(from);
      unreachedVersion = graph.version();
    }
    return proposeEach(unreached, slots);
  }

  private boolean proposeEach(int[] nodes, int[] slots) {
    for (int node : nodes) {
      if (propose(node, slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean propose(int node, int[] slots) {
    meter.tick();
    slots[op.to()] = node;
    return next.stopsAt(slots);
  }
}
