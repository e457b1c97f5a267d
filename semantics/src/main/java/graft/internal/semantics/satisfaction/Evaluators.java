package graft.internal.semantics.satisfaction;

import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.MatcherKind;

/** Makes evaluators. */
public final class Evaluators {
  private Evaluators() {}

  public static Evaluator of(HostGraph graph, MatcherKind matcher, Budget budget) {
    return of(graph, matcher, new Meter(budget));
  }

  /** An evaluator that counts its work on a meter of the same thread. */
  public static Evaluator of(HostGraph graph, MatcherKind matcher, Meter meter) {
    return new CompilingEvaluator(graph, matcher, meter);
  }
}
