package graft.internal.semantics.match;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;

/** Performs a {@link PlanOp.Neighbour}. */
final class NeighbourCandidates implements MatchVisitor {
  private final PlanOp.Neighbour op;
  private final HostGraph graph;
  private final Meter meter;
  private final MatchVisitor next;
  private final OrderedIntSet proposed = new OrderedIntSet();

  NeighbourCandidates(PlanOp.Neighbour op, MatchEnvironment env, MatchVisitor next) {
    this.op = op;
    this.next = next;
    graph = env.graph();
    meter = env.meter();
  }

  @Override
  public boolean stopsAt(int[] slots) {
    int from = slots[op.from()];
    proposed.clear();
    boolean out = op.direction() != Direction.IN;
    boolean in = op.direction() != Direction.OUT;
    for (int edge = out ? graph.firstOut(from) : -1; edge >= 0; edge = graph.nextOut(edge)) {
      if (propose(graph.target(edge), slots)) {
        return true;
      }
    }
    for (int edge = in ? graph.firstIn(from) : -1; edge >= 0; edge = graph.nextIn(edge)) {
      if (propose(graph.source(edge), slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean propose(int node, int[] slots) {
    meter.tick();
    slots[op.to()] = node;
    return proposed.add(node) && next.stopsAt(slots);
  }
}
