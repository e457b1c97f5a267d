package graft.internal.semantics.match;

import graft.internal.semantics.bytecode.EdgeWalks;
import graft.internal.semantics.collect.OrderedIntSet;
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

/** Runs a plan as a chain of visitors, each of which offers the next its partial matches. */
final class PlanInterpreter implements MatchSearch {
  private final MatchEnvironment env;
  private final HostGraph graph;
  private final Meter meter;
  private final MatchVisitor first;
  private MatchVisitor visitor = MatchVisitor.FIRST;

  PlanInterpreter(List<PlanOp> ops, Context inner, MatchEnvironment env) {
    this.env = env;
    graph = env.graph();
    meter = env.meter();
    MatchVisitor rest = slots -> visitor.stopsAt(slots);
    for (int i = ops.size() - 1; i >= 0; i--) {
      rest = link(ops.get(i), inner, rest);
    }
    first = rest;
  }

  @Override
  public boolean find(int[] slots, MatchVisitor visitor) {
    this.visitor = visitor;
    return first.stopsAt(slots);
  }

  private MatchVisitor link(PlanOp op, Context inner, MatchVisitor next) {
    if (op instanceof PlanOp.Scan scan) {
      return scan(scan, next);
    } else if (op instanceof PlanOp.Ends ends) {
      return ends(ends, next);
    } else if (op instanceof PlanOp.Follow follow) {
      return follow(follow, next);
    } else if (op instanceof PlanOp.Between between) {
      return between(between, next);
    } else if (op instanceof PlanOp.Neighbour neighbour) {
      return neighbours(neighbour, next);
    } else if (op instanceof PlanOp.AlongPath along) {
      return new PathCandidates(along, env, next);
    } else if (op instanceof PlanOp.TestItem test) {
      return testItem(test, next);
    }
    CompiledCondition filter = env.inPlace(((PlanOp.Filter) op).condition(), inner);
    return slots -> {
      try {
        if (!filter.holds(slots)) {
          return false;
        }
      } catch (Overflow overflow) {
        return confirm(overflow, next, slots);
      }
      return next.stopsAt(slots);
    };
  }

  /** A filter runs early, so its overflow counts only if the rest of the plan completes a match. */
  private boolean confirm(Overflow overflow, MatchVisitor rest, int[] slots) {
    MatchVisitor wanted = visitor;
    visitor = MatchVisitor.FIRST;
    try {
      if (rest.stopsAt(slots)) {
        throw overflow;
      }
      return false;
    } finally {
      visitor = wanted;
    }
  }

  private MatchVisitor scan(PlanOp.Scan scan, MatchVisitor next) {
    int slot = scan.slot();
    ItemSet items = graph.index(Slot.sort(slot), scan.mask(), scan.bits());
    return slots -> {
      for (int item = items.next(0); item >= 0; item = items.next(item + 1)) {
        meter.tick();
        slots[slot] = item;
        if (next.stopsAt(slots)) {
          return true;
        }
      }
      return false;
    };
  }

  private MatchVisitor ends(PlanOp.Ends ends, MatchVisitor next) {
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
      if (next.stopsAt(slots)) {
        return true;
      }
      slots[source] = to;
      slots[target] = from;
      return turn && next.stopsAt(slots);
    };
  }

  private MatchVisitor follow(PlanOp.Follow follow, MatchVisitor next) {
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
        if (next.stopsAt(slots)) {
          return true;
        }
      }
      for (int edge = in ? graph.firstIn(slots[from]) : -1; edge >= 0; edge = graph.nextIn(edge)) {
        meter.tick();
        slots[slot] = edge;
        slots[to] = graph.source(edge);
        if (next.stopsAt(slots)) {
          return true;
        }
      }
      return false;
    };
  }

  private MatchVisitor neighbours(PlanOp.Neighbour neighbour, MatchVisitor next) {
    int to = neighbour.to();
    OrderedIntSet proposed = new OrderedIntSet();
    // The edge has no slot, so it goes where its other end then overwrites it.
    PlanOp.Follow edges = new PlanOp.Follow(to, neighbour.from(), to, neighbour.direction());
    MatchVisitor walk = follow(edges, slots -> proposed.add(slots[to]) && next.stopsAt(slots));
    return slots -> {
      proposed.clear();
      return walk.stopsAt(slots);
    };
  }

  private MatchVisitor between(PlanOp.Between between, MatchVisitor next) {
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
      } while (edge >= 0 && !next.stopsAt(slots));
      return edge >= 0;
    };
  }

  private MatchVisitor testItem(PlanOp.TestItem test, MatchVisitor next) {
    int slot = test.slot();
    boolean isNode = Slot.isNode(slot);
    long mask = test.mask();
    long bits = test.bits();
    int[] others = test.others();
    int degree = test.degree();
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
          && next.stopsAt(slots);
    };
  }
}
