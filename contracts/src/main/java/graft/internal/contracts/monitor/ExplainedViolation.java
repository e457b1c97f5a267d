package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * A violation, with the offending graph and the reason why the contract is false of it.
 *
 * @param explanation absent if a limit was reached on the way to it
 */
public record ExplainedViolation(
    ContractViolation violation, HostGraph graph, @Nullable Explanation explanation) {
  public static ExplainedViolation of(
      ContractViolation violation, MatcherKind matcher, Budget budget) {
    HostGraph graph = violation.trace().result();
    Explanation explanation;
    try {
      explanation =
          new Explainer(Evaluators.of(graph, matcher, budget))
              .explain(violation.contract().condition());
    } catch (Overflow e) {
      throw violation.contract().blame(e);
    } catch (LimitReached | OutOfMemoryError e) {
      return new ExplainedViolation(violation, graph, null);
    }
    if (explanation.holds()) {
      Location place = violation.contract().location();
      throw new IllegalStateException(
          "the contract at "
              + place.file()
              + ":"
              + place.line()
              + " was found violated, but holds when its trace is replayed");
    }
    return new ExplainedViolation(violation, graph, explanation);
  }
}
