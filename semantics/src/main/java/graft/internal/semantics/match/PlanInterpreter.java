package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.EdgeWalks;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import java.util.List;

/** Runs a plan as a chain of checks, each of which calls the next for every item that it passes. */
final class PlanInterpreter implements MatchSearch {
  private final MatchEnvironment workspace;
  private final HostGraph graph;
  private final Meter meter;
  private final CompiledCondition first;
  private MatchVisitor visitor = MatchVisitor.FIRST;

  PlanInterpreter(List<PlanOp> moves, Context inner, MatchEnvironment workspace) {
    this.workspace = workspace;
    graph = workspace.graph();
    meter = workspace.meter();
    CompiledCondition rest = slots -> visitor.stopsAt(slots);
    for (int i = moves.size() - 1; i >= 0; i--) {
      rest = link(moves.get(i), inner, rest);
    }
    first = rest;
  }

  @Override
  public boolean find(int[] slots, MatchVisitor visitor) {
    this.visitor = visitor;
    return first.holds(slots);
  }

  private CompiledCondition link(PlanOp move, Context inner, CompiledCondition next) {
    if (move instanceof PlanOp.Scan scan) {
      return scan(scan, next);
    } else if (move instanceof PlanOp.Ends ends) {
      return ends(ends, next);
    } else if (move instanceof PlanOp.Follow follow) {
      return follow(follow, next);
    } else if (move instanceof PlanOp.Between between) {
      return between(between, next);
    } else if (move instanceof PlanOp.Neighbour neighbour) {
      return new NeighbourCandidates(neighbour, workspace, next);
    } else if (move instanceof PlanOp.Around around) {
      return new PathCandidates(around, workspace, next);
    } else if (move instanceof PlanOp.Fit fit) {
      return fit(fit, next);
    }
    CompiledCondition filter = workspace.inPlace(((PlanOp.Filter) move).condition(), inner);
    return slots -> {
      try {
        if (!filter.holds(slots)) {
          return false;
        }
      } catch (Overflow overflow) {
        return confirm(overflow, next, slots);
      }
      return next.holds(slots);
    };
  }

  /** A filter runs early, so its overflow counts only if the rest of the plan completes a match. */
  private boolean confirm(Overflow overflow, CompiledCondition rest, int[] slots) {
    MatchVisitor wanted = visitor;
    visitor = MatchVisitor.FIRST;
    try {
      if (rest.holds(slots)) {
        throw overflow;
      }
      return false;
    } finally {
      visitor = wanted;
    }
  }

  private CompiledCondition scan(PlanOp.Scan scan, CompiledCondition next) {
    int slot = scan.slot();
    ItemSet items = graph.index(Slot.sort(slot), scan.mask(), scan.bits());
    return slots -> {
      for (int item = items.next(0); item >= 0; item = items.next(item + 1)) {
        meter.tick();
        slots[slot] = item;
        if (next.holds(slots)) {
          return true;
        }
      }
      return false;
    };
  }

  private CompiledCondition ends(PlanOp.Ends ends, CompiledCondition next) {
    int edge = ends.edge();
    int source = ends.source();
    int target = ends.target();
    boolean turn = !ends.directed() && source != target;
    return slots -> {
      int from = graph.source(slots[edge]);
      int to = graph.target(slots[edge]);
      if ((from == to) != (source == target)) {
        return false;
      }
      slots[source] = from;
      slots[target] = to;
      if (next.holds(slots)) {
        return true;
      }
      slots[source] = to;
      slots[target] = from;
      return turn && next.holds(slots);
    };
  }

  private CompiledCondition follow(PlanOp.Follow follow, CompiledCondition next) {
    int slot = follow.edge();
    int from = follow.from();
    int to = follow.to();
    boolean out = follow.direction() != Direction.IN;
    boolean in = follow.direction() != Direction.OUT;
    return slots -> {
      for (int edge = out ? graph.firstOut(slots[from]) : -1;
          edge >= 0;
          edge = graph.nextOut(edge)) {
        meter.tick();
        slots[slot] = edge;
        slots[to] = graph.target(edge);
        if (next.holds(slots)) {
          return true;
        }
      }
      for (int edge = in ? graph.firstIn(slots[from]) : -1; edge >= 0; edge = graph.nextIn(edge)) {
        meter.tick();
        slots[slot] = edge;
        slots[to] = graph.source(edge);
        if (next.holds(slots)) {
          return true;
        }
      }
      return false;
    };
  }

  private CompiledCondition between(PlanOp.Between between, CompiledCondition next) {
    int slot = between.edge();
    return slots -> {
      int source = slots[between.source()];
      int target = slots[between.target()];
      int edge = -1;
      do {
        edge =
            between.directed()
                ? EdgeWalks.between(graph, meter, source, target, edge)
                : EdgeWalks.joining(graph, meter, source, target, edge);
        slots[slot] = edge;
      } while (edge >= 0 && !next.holds(slots));
      return edge >= 0;
    };
  }

  private CompiledCondition fit(PlanOp.Fit fit, CompiledCondition next) {
    int slot = fit.slot();
    boolean isNode = Slot.isNode(slot);
    long mask = fit.mask();
    long bits = fit.bits();
    int[] others = fit.others();
    int degree = fit.degree();
    return slots -> {
      int item = slots[slot];
      for (int other : others) {
        if (slots[other] == item) {
          return false;
        }
      }
      return (mask == 0
              || ((isNode ? graph.nodeLabel(item) : graph.edgeLabel(item)) & mask) == bits)
          && (degree < 0 || graph.outDegree(item) + graph.inDegree(item) == degree)
          && next.holds(slots);
    };
  }
}
