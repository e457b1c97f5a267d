package graft.internal.contracts.smt;

import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.GraphShrinker;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds, confirms and shrinks graphs that satisfy a premise and not a conclusion. */
final class Counterexamples {
  /** Graphs beyond so many are generated anew for each search. */
  private static final int MAX_KEPT = 50_000;

  private final Bound bound;
  private final Budget budget;
  private final HostGraph graph = new HostGraph();
  private final Evaluator evaluator;
  private final List<HostGraph> kept = new ArrayList<>();
  private boolean keptAll;

  Counterexamples(Bound bound, Budget budget) {
    this.bound = bound;
    this.budget = budget;
    evaluator = Evaluators.of(graph, MatcherKind.PLAN, budget);
  }

  /** The first counterexample within the bound, by nodes and then by edges. */
  @Nullable HostGraph smallest(Condition premise, Condition conclusion) {
    for (HostGraph candidate : kept) {
      if (refutes(candidate, premise, conclusion)) {
        return candidate.copy();
      }
    }
    if (keptAll) {
      return null;
    }
    List<HostGraph> found = new ArrayList<>();
    int[] seen = {0};
    Inputs.bounded(bound)
        .forEach(
            budget,
            candidate -> {
              if (seen[0]++ < kept.size()) {
                return true;
              } else if (kept.size() < MAX_KEPT) {
                kept.add(candidate);
              }
              return !(refutes(candidate, premise, conclusion) && found.add(candidate.copy()));
            });
    keptAll = found.isEmpty() && seen[0] == kept.size();
    return found.isEmpty() ? null : found.get(0);
  }

  /** The candidate, shrunk, if it is a counterexample. */
  @Nullable HostGraph confirmed(HostGraph candidate, Condition premise, Condition conclusion) {
    return refutes(candidate, premise, conclusion)
        ? GraphShrinker.shrink(
            candidate,
            sort -> List.of(Label.BLANK, Label.of(0), Label.of(1), Label.of(-1)),
            smaller -> refutes(smaller, premise, conclusion))
        : null;
  }

  private boolean refutes(HostGraph candidate, Condition premise, Condition conclusion) {
    budget.poll();
    graph.load(candidate);
    try {
      return evaluator.holds(premise) && !evaluator.holds(conclusion);
    } catch (Overflow overflow) {
      return false;
    }
  }
}
