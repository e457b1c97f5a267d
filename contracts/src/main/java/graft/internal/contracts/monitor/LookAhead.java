package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.Lookout;
import graft.internal.semantics.match.Query;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a step of one rule that breaks an invariant. The calculus names the match, and the step
 * is tried on a copy before the run is told.
 *
 * <p>It decides Pre(r, c) first, except under a ration. There it keeps a {@link Lookout} for the
 * matches that Pre rules out, so that what one round has cleared need not be searched again.
 */
final class LookAhead {
  final Contract invariant;

  private final Watch watch;
  private final Rule rule;
  private final Evaluator evaluator;
  private final Budget budget;
  private final Coverage coverage;
  private final Preconditions.Lazy pre;
  private final Preconditions.Lazy breaks;
  private final Runnable searchNearChanges = this::searchNearChanges;

  private boolean charged;
  private @Nullable Lookout lookout;
  private int @Nullable [] found;

  LookAhead(Watch watch, Rule rule, Contract invariant) {
    this.watch = watch;
    this.rule = rule;
    this.invariant = invariant;
    evaluator = watch.evaluator;
    budget = evaluator.meter().budget();
    coverage = watch.coverage;
    pre = watch.preconditions.pre(rule, invariant.condition());
    breaks = watch.preconditions.breaks(rule, invariant.condition());
  }

  /** The match, or null if there is none or the search was left out. */
  int @Nullable [] stepThatBreaks() {
    try {
      return watch.extent() == Watch.Extent.RATIONED ? rationed() : complete();
    } catch (Overflow overflow) {
      coverage.overflowed(Disagreement.Comparison.PRE.construction(), rule, invariant);
      return null;
    }
  }

  private int @Nullable [] rationed() {
    found = null;
    if (!watch.forLookAhead.affords() || !watch.forLookAhead.attempt(searchNearChanges)) {
      coverage.countInRun(Coverage.Count.LOOK_AHEADS_LEFT_OUT);
      return null;
    }
    coverage.countInRun(Coverage.Count.LOOK_AHEADS_MADE);
    return found == null ? null : confirmed(found);
  }

  private void searchNearChanges() {
    if (!charged) {
      charged = true;
      watch.forLookAhead.charge(Ration.CONSTRUCTION);
      Condition condition = built(breaks, Disagreement.Comparison.STEP);
      lookout = condition == null ? null : watch.tracker().lookout(rule.left(), condition);
    }
    found = lookout == null ? null : lookout.match();
  }

  private int @Nullable [] complete() {
    Condition safe = built(pre, Disagreement.Comparison.PRE);
    if (safe == null) {
      return null;
    }
    coverage.count(Coverage.Count.LOOK_AHEADS_MADE);
    Condition condition =
        evaluator.holds(safe) ? null : built(breaks, Disagreement.Comparison.STEP);
    return condition == null
        ? null
        : confirmed(evaluator.finder(new Query(rule.left(), condition), null).any());
  }

  private int[] confirmed(int @Nullable [] slots) {
    coverage.count(Coverage.Count.COMPARISONS);
    int[] match = slots == null ? null : Arrays.copyOf(slots, rule.left().inner().width());
    if (match == null
        || !new Trial(rule, evaluator.graph(), budget).breaks(match, invariant.condition())) {
      throw watch.disagreement(Disagreement.Comparison.PRE, false, rule, invariant, null);
    }
    return match;
  }

  private @Nullable Condition built(Preconditions.Lazy precondition, Disagreement.Comparison of) {
    Condition condition = precondition.get(budget);
    if (condition == null) {
      coverage.skipped(of.construction(), rule, invariant);
    }
    return condition;
  }
}
