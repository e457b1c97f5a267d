package graft.internal.semantics.match;

import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.Components;
import graft.internal.semantics.path.Paths;
import graft.internal.semantics.path.Reachability;
import graft.internal.semantics.path.StepwiseBfs;
import org.jspecify.annotations.Nullable;

/**
 * Performs a {@link PlanOp.Around}: lets a path atom propose nodes instead of testing all pairs.
 */
final class PathCandidates implements CompiledCondition {
  private final PlanOp.Around move;
  private final HostGraph graph;
  private final Meter meter;
  private final CompiledCondition next;
  private final boolean backward;
  private final int[] barred;
  private final Reachability reachability;
  private final StepwiseBfs flood;

  // The last list of unreached nodes, which is right for all of one component of one graph.
  private int[] unreached = {};
  private @Nullable Components unreachedIn;
  private int unreachedFrom;
  private long unreachedVersion;

  PathCandidates(PlanOp.Around move, MatchEnvironment workspace, CompiledCondition next) {
    this.move = move;
    this.next = next;
    graph = workspace.graph();
    meter = workspace.meter();
    backward = move.to() == move.reach().from();
    barred = Paths.barredSlots(move.reach());
    // A flood reads the barred edges as it goes, while later moves may ask about others.
    reachability =
        move.region() == PlanOp.Region.REACHED
            ? workspace.paths().own(move.reach())
            : workspace.paths().of(move.reach());
    flood = reachability.flood(backward);
  }

  @Override
  public boolean holds(int[] slots) {
    int from = slots[backward ? move.reach().to() : move.reach().from()];
    reachability.bar(barred, slots);
    return switch (move.region()) {
      case REACHED -> reached(from, slots);
      case COMPONENT -> component(from, slots);
      case UNREACHED -> unreached(from, slots);
    };
  }

  private boolean reached(int from, int[] slots) {
    flood.start(from);
    for (int node = flood.advance(); node != StepwiseBfs.DONE; node = flood.advance()) {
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
    slots[move.to()] = node;
    return next.holds(slots);
  }
}
