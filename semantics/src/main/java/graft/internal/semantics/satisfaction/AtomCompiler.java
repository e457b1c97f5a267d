package graft.internal.semantics.satisfaction;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.match.MatchEnvironment;
import graft.internal.semantics.path.Paths;
import graft.internal.semantics.path.Reachability;
import graft.internal.semantics.term.Comparison;

/** Compiles the conditions that have no subconditions. */
final class AtomCompiler {
  private AtomCompiler() {}

  static CompiledCondition compile(Condition atom, MatchEnvironment workspace) {
    HostGraph graph = workspace.graph();
    if (atom instanceof Condition.Truth truth) {
      return truth.value() ? CompiledCondition.ALWAYS : slots -> false;
    } else if (atom instanceof Condition.HasLabel has) {
      Sort sort = Slot.sort(has.item());
      long mask = has.spec().mask();
      long bits = has.spec().bits();
      return slots -> (graph.packed(sort, slots[has.item()]) & mask) == bits;
    } else if (atom instanceof Condition.Compare compare) {
      return Comparison.of(compare, graph, workspace.meter());
    } else if (atom instanceof Condition.Directed runs) {
      return slots ->
          graph.source(slots[runs.edge()]) == slots[runs.source()]
              && graph.target(slots[runs.edge()]) == slots[runs.target()];
    } else if (atom instanceof Condition.Path reach) {
      Reachability reachability = workspace.paths().of(reach);
      int[] barred = Paths.barredSlots(reach);
      return slots -> {
        reachability.bar(barred, slots);
        return reachability.reaches(slots[reach.from()], slots[reach.to()]);
      };
    }
    throw new IllegalArgumentException("a set variable is free");
  }
}
