package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why an invariant is too weak: a graph that it admits, at most one step, and the goal that is then
 * false.
 *
 * @param explanation absent if a limit was reached on the way to it
 */
public record InductionCounterexample(
    SideCondition side, Trace trace, HostGraph graph, @Nullable Explanation explanation) {
  public static InductionCounterexample of(
      ProofResult.WeakInvariant weak, MatcherKind matcher, Budget budget) {
    SideCondition side = weak.sideCondition();
    Trace trace =
        new Trace(weak.counterexample(), weak.step() == null ? List.of() : List.of(weak.step()));
    HostGraph graph = trace.result();
    try {
      Explainer explainer = new Explainer(Evaluators.of(graph, matcher, budget));
      return new InductionCounterexample(side, trace, graph, explainer.explain(goal(side, trace)));
    } catch (LimitReached | Overflow | OutOfMemoryError e) {
      return new InductionCounterexample(side, trace, graph, null);
    }
  }

  /** What should hold of the graph, and does not. */
  public Condition goal() {
    return goal(side, trace);
  }

  private static Condition goal(SideCondition side, Trace trace) {
    return trace.steps().isEmpty() ? side.conclusion() : side.goal();
  }
}
