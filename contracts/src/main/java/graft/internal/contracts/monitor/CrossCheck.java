package graft.internal.contracts.monitor;

import graft.internal.contracts.monitor.CrossCheckCoverage.Count;
import graft.internal.contracts.monitor.Disagreement.Comparison;
import graft.internal.contracts.monitor.GraphMonitor.Extent;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Observer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
  private final GraphMonitor monitor;
  private final Evaluator evaluator;
  private final HostGraph graph;
  private final Budget budget;
  private final CrossCheckCoverage coverage;
  private final Rule rule;
  private final PreconditionCache.Lazy app;
  private final List<Claim> claims = new ArrayList<>();
  private final int[] match;

  /** The extent of the step in progress, or null if it is left out. */
  private @Nullable Extent pending;

  private final Map<Contract, LookAhead> lookAheads = new IdentityHashMap<>(2);
  private @Nullable CompiledCondition incrementalApp;
  private boolean appCharged;
  private int checkpoint;
  private long state = -1;
  private boolean stepped;

  /** What is predicted and seen of one contract. */
  private static final class Claim {
    final Contract contract;
    final PreconditionCache.Lazy step;
    final PreconditionCache.Lazy pre;
    final GraphMonitor.ContractEvaluator evaluator;
    @Nullable CompiledCondition compiledStep;
    @Nullable CompiledCondition localStep;
    boolean predicted;
    boolean observed;
    boolean brokenBySomeStep;

    /** The step in progress has both a prediction and an observation. */
    boolean comparable;

    /** The contract overflowed on the result of some step from this state. */
    boolean unobserved;

    Claim(Rule rule, Contract contract, GraphMonitor monitor) {
      evaluator = monitor.evaluatorOf(contract);
      this.contract = contract;
      step = monitor.preconditions.step(rule, contract.condition());
      pre = monitor.preconditions.pre(rule, contract.condition());
    }
  }

  CrossCheck(GraphMonitor monitor, Rule rule, List<Contract> inForce) {
    this.monitor = monitor;
    this.rule = rule;
    evaluator = monitor.evaluator;
    graph = evaluator.graph();
    budget = evaluator.meter().budget();
    coverage = monitor.coverage;
    app = monitor.preconditions.app(rule);
    match = new int[rule.left().inner().width()];
    for (Contract contract : inForce) {
      claims.add(new Claim(rule, contract, monitor));
    }
  }

  @Override
  public void beforeStep(int[] at) {
    Extent extent = monitor.extent();
    pending = null;
    if (extent == Extent.RATIONED && !monitor.forSteps.affords()) {
      coverage.countInRun(Count.STEPS_LEFT_OUT);
      return;
    }
    followState();
    System.arraycopy(at, 0, match, 0, Math.min(at.length, match.length));
    boolean covered =
        extent == Extent.RATIONED
            ? monitor.forSteps.attempt(() -> predict(true))
            : extent == Extent.ALL || !stepped;
    if (covered && extent != Extent.RATIONED) {
      predict(false);
    }
    stepped = true;
    if (!covered) {
      coverage.count(Count.STEPS_LEFT_OUT);
    } else {
      pending = extent;
      // A reproducer needs the graph from before the step.
      checkpoint = graph.checkpoint();
    }
  }

  @Override
  public void afterStep() {
    if (pending != null) {
      compareStep();
    }
  }

  private void compareStep() {
    if (pending != Extent.RATIONED) {
      observe();
    } else if (!monitor.forSteps.resume(this::observe)) {
      coverage.count(Count.STEPS_LEFT_OUT);
      graph.commit();
      return;
    }
    coverage.count(Count.STEPS_COVERED);
    for (Claim claim : claims) {
      claim.brokenBySomeStep |= !claim.observed;
      if (claim.comparable) {
        coverage.count(Count.COMPARISONS);
        if (claim.predicted != claim.observed) {
          graph.rollback(checkpoint);
          throw monitor.disagreement(
              Comparison.STEP,
              claim.predicted,
              rule,
              claim.contract,
              new Step(rule, match.clone()));
        }
      }
    }
    graph.commit();
  }

  @Override
  public void searched(boolean applies) {
    if (monitor.extent() != Extent.RATIONED) {
      compare(Comparison.APP, app, null, applies, null);
    } else if (!monitor.forSearches.affords()
        || !monitor.forSearches.attempt(() -> compareApp(applies))) {
      coverage.countInRun(Count.SEARCHES_LEFT_OUT);
    }
  }

  /** The incremental evaluator shares the run's triggers, so only a match that it finds counts. */
  private void compareApp(boolean applies) {
    if (!appCharged) {
      appCharged = true;
      monitor.forSearches.charge(CrossCheckBudget.CONSTRUCTION);
      Condition condition = app.get(budget);
      incrementalApp = condition == null ? null : monitor.incremental().closed(condition);
    }
    compare(Comparison.APP, app, null, applies, applies ? incrementalApp : null);
  }

  @Override
  public void exhausted() {
    followState();
    if (monitor.extent() == Extent.ALL) {
      for (Claim claim : claims) {
        if (claim.unobserved) {
          coverage.overflowed(Comparison.PRE, rule, claim.contract);
        } else {
          compare(Comparison.PRE, claim.pre, claim.contract, !claim.brokenBySomeStep, null);
        }
      }
    } else {
      coverage.count(Count.STATES_THINNED);
    }
    forgetSteps();
  }

  @Override
  public int @Nullable [] stepThatBreaks(Contract invariant) {
    LookAhead lookAhead = lookAheads.get(invariant);
    if (lookAhead == null) {
      lookAhead = new LookAhead(monitor, rule, invariant);
      lookAheads.put(invariant, lookAhead);
    }
    return lookAhead.stepThatBreaks();
  }

  private void predict(boolean locally) {
    for (Claim claim : claims) {
      claim.comparable = false;
      Condition step = claim.step.get(budget);
      if (step == null) {
        coverage.skipped(Comparison.STEP, rule, claim.contract);
        continue;
      }
      try {
        claim.predicted = (locally ? local(claim, step) : plain(claim, step)).holds(match);
        claim.comparable = true;
      } catch (Overflow overflow) {
        coverage.overflowed(Comparison.STEP, rule, claim.contract);
      }
    }
  }

  private CompiledCondition plain(Claim claim, Condition step) {
    if (claim.compiledStep == null) {
      claim.compiledStep = evaluator.compile(step, rule.left().inner());
    }
    return claim.compiledStep;
  }

  private CompiledCondition local(Claim claim, Condition step) {
    if (claim.localStep == null) {
      monitor.forSteps.charge(CrossCheckBudget.CONSTRUCTION);
      claim.localStep = monitor.incremental().compile(step, rule.left().inner());
    }
    return claim.localStep;
  }

  private void observe() {
    for (Claim claim : claims) {
      try {
        claim.observed = claim.evaluator.holds();
      } catch (Overflow overflow) {
        claim.comparable = false;
        claim.unobserved = true;
        coverage.overflowed(Comparison.STEP, rule, claim.contract);
      }
    }
  }

  private void compare(
      Comparison comparison,
      PreconditionCache.Lazy precondition,
      @Nullable Contract contract,
      boolean observed,
      @Nullable CompiledCondition incremental) {
    Condition condition = precondition.get(budget);
    if (condition == null) {
      coverage.skipped(comparison, rule, contract);
      return;
    }
    boolean predicted;
    try {
      predicted =
          incremental != null
              ? incremental.holds(MatchSearch.NO_CONTEXT)
              : evaluator.holds(condition);
    } catch (Overflow overflow) {
      coverage.overflowed(comparison, rule, contract);
      return;
    }
    coverage.count(Count.COMPARISONS);
    if (predicted != observed) {
      throw monitor.disagreement(comparison, predicted, rule, contract, null);
    }
  }

  /** An exploration that is cut short leaves a state without exhausting it. */
  private void followState() {
    if (state != monitor.state()) {
      state = monitor.state();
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
}
