package graft.internal.contracts.monitor;

import graft.internal.contracts.monitor.CrossCheckCoverage.Count;
import graft.internal.contracts.monitor.Disagreement.Comparison;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a step of one rule that breaks an invariant. The calculus names the match, and the
 * step is tried on a copy before the run is told.
 *
 * <p>It decides Pre(r, c) first, except under a budget. There it keeps a {@link MatchMonitor} for
 * the matches that Pre rules out, so that what one round has cleared need not be searched again.
 */
final class LookAhead {
  private final Contract invariant;

  private final GraphMonitor monitor;
  private final Rule rule;
  private final Evaluator evaluator;
  private final Budget budget;
  private final CrossCheckCoverage coverage;
  private final PreconditionCache.Lazy pre;
  private final PreconditionCache.Lazy breaks;
  private final Runnable searchNearChanges = this::searchNearChanges;

  private boolean charged;
  private @Nullable MatchMonitor counterexamples;
  private int @Nullable [] found;

  LookAhead(GraphMonitor monitor, Rule rule, Contract invariant) {
    this.monitor = monitor;
    this.rule = rule;
    this.invariant = invariant;
    evaluator = monitor.evaluator;
    budget = evaluator.meter().budget();
    coverage = monitor.coverage;
    pre = monitor.preconditions.pre(rule, invariant.condition());
    breaks = monitor.preconditions.breaks(rule, invariant.condition());
  }

  /** The match, or null if there is none or the search was left out. */
  int @Nullable [] stepThatBreaks() {
    try {
      return monitor.extent() == GraphMonitor.Extent.RATIONED ? rationed() : complete();
    } catch (Overflow overflow) {
      coverage.overflowed(Comparison.PRE, rule, invariant);
      return null;
    }
  }

  private int @Nullable [] rationed() {
    found = null;
    if (!monitor.forLookAhead.affords() || !monitor.forLookAhead.attempt(searchNearChanges)) {
      coverage.countInRun(Count.LOOK_AHEADS_LEFT_OUT);
      return null;
    }
    coverage.countInRun(Count.LOOK_AHEADS_MADE);
    return found == null ? null : confirmed(found);
  }

  private void searchNearChanges() {
    if (!charged) {
      charged = true;
      monitor.forLookAhead.charge(CrossCheckBudget.CONSTRUCTION);
      Condition condition = built(breaks, Comparison.STEP);
      counterexamples =
          condition == null ? null : monitor.incremental().monitor(rule.left(), condition);
    }
    found = counterexamples == null ? null : counterexamples.match();
  }

  private int @Nullable [] complete() {
    Condition safe = built(pre, Comparison.PRE);
    if (safe == null) {
      return null;
    }
    coverage.count(Count.LOOK_AHEADS_MADE);
    Condition condition = evaluator.holds(safe) ? null : built(breaks, Comparison.STEP);
    return condition == null
        ? null
        : confirmed(evaluator.finder(new MatchQuery(rule.left(), condition), null).any());
  }

  private int[] confirmed(int @Nullable [] slots) {
    coverage.count(Count.COMPARISONS);
    int[] match = slots == null ? null : Arrays.copyOf(slots, rule.left().inner().width());
    if (match == null
        || !new TrialSteps(rule, evaluator.graph(), budget).breaks(match, invariant.condition())) {
      throw monitor.disagreement(Comparison.PRE, false, rule, invariant, null);
    }
    return match;
  }

  private @Nullable Condition built(PreconditionCache.Lazy precondition, Comparison of) {
    Condition condition = precondition.get(budget);
    if (condition == null) {
      coverage.skipped(of, rule, invariant);
    }
    return condition;
  }
}
