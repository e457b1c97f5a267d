package graft.internal.contracts.monitor;

import graft.internal.contracts.monitor.Coverage.Count;
import graft.internal.contracts.monitor.Disagreement.Comparison;
import graft.internal.contracts.monitor.Watch.Extent;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.Check;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Observer;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.satisfaction.Evaluator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares what the calculus predicts of one rule with what the execution does. For each contract c
 * in force:
 *
 * <ul>
 *   <li>a match satisfies L(r, A(r, c)) exactly when the result of its step satisfies c;
 *   <li>App(r) holds exactly when the rule applies;
 *   <li>Pre(r, c) holds exactly when all results satisfy c.
 * </ul>
 *
 * <p>It evaluates terms that the program never does. A comparison in which one overflows is left
 * out.
 */
final class CrossCheck implements Observer.RuleObserver {
  private final Watch watch;
  private final Evaluator evaluator;
  private final HostGraph graph;
  private final Budget budget;
  private final Coverage coverage;
  private final Rule rule;
  private final Preconditions.Lazy app;
  private final List<Claim> claims = new ArrayList<>();
  private final int[] match;

  /** The extent of the step in progress, or null if it is left out. */
  private @Nullable Extent pending;

  private int checkpoint;
  private long state = -1;
  private boolean stepped;

  /** What is predicted and seen of one contract. */
  private static final class Claim {
    final Contract contract;
    final Preconditions.Lazy step;
    final Preconditions.Lazy pre;
    @Nullable Check compiledStep;
    boolean predicted;
    boolean observed;
    boolean brokenBySomeStep;

    /** The step in progress has both a prediction and an observation. */
    boolean comparable;

    /** The contract overflowed on the result of some step from this state. */
    boolean unobserved;

    Claim(Rule rule, Contract contract, Preconditions preconditions) {
      this.contract = contract;
      step = preconditions.step(rule, contract.condition());
      pre = preconditions.pre(rule, contract.condition());
    }
  }

  CrossCheck(Watch watch, Rule rule, List<Contract> inForce) {
    this.watch = watch;
    this.rule = rule;
    evaluator = watch.evaluator;
    graph = evaluator.graph();
    budget = evaluator.meter().budget();
    coverage = watch.coverage;
    app = watch.preconditions.app(rule);
    match = new int[rule.left().inner().width()];
    for (Contract contract : inForce) {
      claims.add(new Claim(rule, contract, watch.preconditions));
    }
  }

  @Override
  public void beforeStep(int[] at) {
    followState();
    System.arraycopy(at, 0, match, 0, Math.min(at.length, match.length));
    Extent extent = watch.extent();
    boolean covered =
        !(extent == Extent.FIRST_STEP && stepped) && perform(watch.forSteps, this::predict);
    stepped = true;
    pending = covered ? extent : null;
    if (covered) {
      // A reproducer needs the graph from before the step.
      checkpoint = graph.checkpoint();
    }
  }

  @Override
  public void afterStep() {
    coverage.count(Count.STEPS);
    if (pending == null) {
      coverage.count(Count.STEPS_LEFT_OUT);
      return;
    } else if (pending != Extent.RATIONED) {
      observe();
    } else if (!watch.forSteps.resume(this::observe)) {
      coverage.count(Count.STEPS_LEFT_OUT);
      graph.commit();
      return;
    }
    for (Claim claim : claims) {
      claim.brokenBySomeStep |= !claim.observed;
      if (claim.comparable) {
        coverage.count(Count.COMPARISONS);
        if (claim.predicted != claim.observed) {
          graph.rollback(checkpoint);
          throw disagreement(Comparison.STEP, claim.contract, claim.predicted);
        }
      }
    }
    graph.commit();
  }

  @Override
  public void searched(boolean applies) {
    if (!perform(watch.forSearches, () -> compare(Comparison.APP, app, null, applies))) {
      coverage.count(Count.SEARCHES_LEFT_OUT);
    }
  }

  @Override
  public void exhausted() {
    followState();
    if (watch.extent() == Extent.ALL) {
      for (Claim claim : claims) {
        if (claim.unobserved) {
          coverage.overflowed(Comparison.PRE.construction(), rule, claim.contract);
        } else {
          compare(Comparison.PRE, claim.pre, claim.contract, !claim.brokenBySomeStep);
        }
      }
    } else {
      coverage.count(Count.STATES_THINNED);
    }
    forgetSteps();
  }

  @Override
  public int @Nullable [] stepThatBreaks(Contract invariant) {
    try {
      return lookAhead(invariant);
    } catch (Overflow overflow) {
      coverage.overflowed(Comparison.PRE.construction(), rule, invariant);
      return null;
    }
  }

  private int @Nullable [] lookAhead(Contract invariant) {
    Condition pre = watch.preconditions.pre(rule, invariant.condition()).get(budget);
    if (pre == null) {
      coverage.skipped(Comparison.PRE.construction(), rule, invariant);
      return null;
    }
    coverage.count(Count.LOOK_AHEADS);
    boolean[] safe = {true};
    if (!perform(watch.forLookAhead, () -> safe[0] = evaluator.holds(pre))) {
      coverage.count(Count.LOOK_AHEADS_LEFT_OUT);
    }
    return safe[0] ? null : breakingMatch(invariant);
  }

  /** The calculus names the match, and the step is tried on a copy before the run is told. */
  private int @Nullable [] breakingMatch(Contract invariant) {
    Condition breaks = watch.preconditions.breaks(rule, invariant.condition()).get(budget);
    if (breaks == null) {
      coverage.skipped(Comparison.STEP.construction(), rule, invariant);
      return null;
    }
    coverage.count(Count.COMPARISONS);
    boolean found =
        evaluator
            .search(rule.left(), breaks)
            .find(
                new int[0],
                slots -> {
                  System.arraycopy(slots, 0, match, 0, Math.min(slots.length, match.length));
                  return true;
                });
    if (!found || !new Trial(rule, graph, budget).breaks(match, invariant.condition())) {
      throw disagreement(Comparison.PRE, invariant, false);
    }
    return match.clone();
  }

  private boolean perform(Ration ration, Runnable work) {
    if (watch.extent() == Extent.RATIONED) {
      return ration.affords() && ration.attempt(work);
    }
    work.run();
    return true;
  }

  private void predict() {
    for (Claim claim : claims) {
      claim.comparable = false;
      Condition step = claim.step.get(budget);
      if (step == null) {
        coverage.skipped(Comparison.STEP.construction(), rule, claim.contract);
        continue;
      } else if (claim.compiledStep == null) {
        claim.compiledStep = evaluator.compile(step, rule.left().inner());
      }
      try {
        claim.predicted = claim.compiledStep.holds(match);
        claim.comparable = true;
      } catch (Overflow overflow) {
        coverage.overflowed(Comparison.STEP.construction(), rule, claim.contract);
      }
    }
  }

  private void observe() {
    for (Claim claim : claims) {
      try {
        claim.observed = evaluator.holds(claim.contract.condition());
      } catch (Overflow overflow) {
        claim.comparable = false;
        claim.unobserved = true;
        coverage.overflowed(Comparison.STEP.construction(), rule, claim.contract);
      }
    }
  }

  private void compare(
      Comparison comparison,
      Preconditions.Lazy precondition,
      @Nullable Contract contract,
      boolean observed) {
    Condition condition = precondition.get(budget);
    if (condition == null) {
      coverage.skipped(comparison.construction(), rule, contract);
      return;
    }
    boolean predicted;
    try {
      predicted = evaluator.holds(condition);
    } catch (Overflow overflow) {
      coverage.overflowed(comparison.construction(), rule, contract);
      return;
    }
    coverage.count(Count.COMPARISONS);
    if (predicted != observed) {
      throw disagreement(comparison, contract, predicted);
    }
  }

  /** An exploration that is cut short leaves a state without exhausting it. */
  private void followState() {
    if (state != watch.state()) {
      state = watch.state();
      forgetSteps();
    }
  }

  private void forgetSteps() {
    stepped = false;
    for (Claim claim : claims) {
      claim.brokenBySomeStep = false;
      claim.unobserved = false;
    }
  }

  private Disagreement disagreement(
      Comparison comparison, @Nullable Contract contract, boolean predicted) {
    Disagreement seen =
        new Disagreement(
            comparison,
            predicted,
            rule,
            contract,
            graph.copy(),
            comparison == Comparison.STEP ? new Step(rule, match.clone()) : null);
    return new Reproducer(seen, watch.preconditions, budget).smallest();
  }
}
