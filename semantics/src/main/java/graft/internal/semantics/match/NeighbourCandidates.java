package graft.internal.semantics.match;

import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.NodeMarks;

/** Performs a {@link PlanOp.Neighbour}. */
final class NeighbourCandidates implements CompiledCondition {
  private final PlanOp.Neighbour move;
  private final HostGraph graph;
  private final Meter meter;
  private final CompiledCondition next;
  private final NodeMarks proposed = new NodeMarks();

  NeighbourCandidates(PlanOp.Neighbour move, MatchEnvironment workspace, CompiledCondition next) {
    this.move = move;
    this.next = next;
    graph = workspace.graph();
    meter = workspace.meter();
  }

  @Override
  public boolean holds(int[] slots) {
    int from = slots[move.from()];
    proposed.clear();
    for (int edge = move.direction() == Direction.IN ? -1 : graph.firstOut(from);
        edge >= 0;
        edge = graph.nextOut(edge)) {
      if (propose(graph.target(edge), slots)) {
        return true;
      }
    }
    for (int edge = move.direction() == Direction.OUT ? -1 : graph.firstIn(from);
        edge >= 0;
        edge = graph.nextIn(edge)) {
      if (propose(graph.source(edge), slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean propose(int node, int[] slots) {
    meter.tick();
    slots[move.to()] = node;
    return proposed.add(node) && next.holds(slots);
  }
}
