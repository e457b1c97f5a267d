package graft.internal.contracts.smt;

import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.size.TooLarge;
import graft.internal.contracts.smt.Axioms.Family;
import graft.internal.contracts.smt.Skolemiser.SetInstances;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows that no finite graph satisfies a premise and the negation of a conclusion, case by case.
 * Each case is tried with more and more axioms and set instances, first briefly and then at length.
 * Every attempt is on a consequence of its case, so one that is unsatisfiable settles it.
 */
final class RefutationStrategy {
  /** Z3's resource units for the failed attempts on one implication. */
  static final long RESOURCE_LIMIT = 20_000_000;

  /** Some theories do not count their work, so an implication has a time limit too. */
  private static final Duration MAX_TIME = Duration.ofSeconds(20);

  static final List<Plan> PLANS =
      List.of(
          plan(SetInstances.SAME_NAME),
          plan(SetInstances.SAME_NAME, Family.STEPS),
          plan(SetInstances.CHANGED_SAME_NAME),
          plan(SetInstances.DEFINABLE),
          plan(SetInstances.SAME_NAME, Family.LOWEST),
          plan(SetInstances.SAME_NAME, Family.HIGHEST),
          plan(SetInstances.SAME_NAME, Family.CONES),
          plan(SetInstances.SAME_NAME, Family.NEIGHBOURS),
          plan(SetInstances.SAME_NAME, Family.EVERYWHERE),
          plan(SetInstances.SAME_NAME, Family.EVERYWHERE, Family.LOWEST),
          plan(SetInstances.SAME_NAME, Family.EVERYWHERE, Family.HIGHEST),
          plan(SetInstances.DEFINABLE, Family.STEPS),
          plan(SetInstances.CHANGED_DEFINABLE),
          plan(SetInstances.SAME_NAME, Family.STEPS, Family.CONES, Family.LOWEST, Family.HIGHEST));
  static final List<AttemptLimits> ROUNDS =
      List.of(
          new AttemptLimits(150_000, true, 1),
          new AttemptLimits(100_000, true, InstantiationDepth.NONE),
          new AttemptLimits(300_000, true, 2),
          new AttemptLimits(300_000, false, InstantiationDepth.NONE),
          new AttemptLimits(2_000_000, true, 1),
          new AttemptLimits(1_000_000, true, 3));

  private final Counterexamples counterexamples;
  private final Budget budget;
  private final List<SmtFormula> planted;
  private final long resourceLimit;
  private long left;

  /** A choice of set instances and of axioms. */
  record Plan(SetInstances setInstances, Set<Family> families) {
    /** What Z3 is asked about a case; null if that is too large. */
    @Nullable SmtFormula problem(SmtFormula formula, int depth, List<SmtFormula> planted) {
      try {
        Skolemiser skolemised = new Skolemiser(formula, setInstances);
        List<SmtFormula> parts = new ArrayList<>(planted);
        parts.add(skolemised.result());
        Axioms.of(skolemised, families).forEach(axiom -> parts.add(axiom.formula()));
        return InstantiationDepth.of(SmtFormulas.and(parts), depth);
      } catch (TooLarge tooLarge) {
        return null;
      }
    }
  }

  /**
   * Z3's resource units for one attempt, whether it may match terms, and the {@link
   * InstantiationDepth}.
   */
  record AttemptLimits(int units, boolean matching, int depth) {}

  RefutationStrategy(
      Counterexamples counterexamples,
      Budget budget,
      List<SmtFormula> planted,
      long resourceLimit) {
    this.counterexamples = counterexamples;
    this.budget = budget;
    this.planted = planted;
    this.resourceLimit = resourceLimit;
  }

  Decision decide(Condition premise, Condition conclusion) {
    left = resourceLimit;
    Budget timed = budget.child();
    Deadline deadline = timed.stopAfter(MAX_TIME, "the solver took too long");
    try (deadline) {
      return decide(premise, conclusion, timed);
    }
  }

  private Decision decide(Condition premise, Condition conclusion, Budget timed) {
    SmtFormula given;
    List<SmtFormula> cases;
    try {
      given = ConditionTranslation.of(premise);
      cases = CaseSplit.of(SmtFormulas.not(ConditionTranslation.of(conclusion)));
    } catch (TooLarge tooLarge) {
      return Decision.open(Decision.Method.SOLVER, "it is too large for the solver");
    }
    List<Decision.Query> queries = new ArrayList<>();
    Decision open = null;
    for (SmtFormula goal : cases) {
      // Once a case is open, the others are only worth a brief search for a counterexample.
      Decision one =
          settle(
              SmtFormulas.and(goal, given),
              open == null ? ROUNDS : ROUNDS.subList(0, 2),
              timed,
              graph -> counterexamples.confirmed(graph, premise, conclusion));
      if (one.status() == Decision.Status.REFUTED) {
        return one;
      } else if (one.status() == Decision.Status.OPEN && open == null) {
        open = one;
      }
      queries.addAll(one.queries());
    }
    return open != null ? open : Decision.solved(queries);
  }

  private Decision settle(
      SmtFormula formula,
      List<AttemptLimits> rounds,
      Budget timed,
      Function<HostGraph, @Nullable HostGraph> confirm) {
    Set<SmtFormula> satisfiable = new HashSet<>();
    boolean gaveUp = false;
    for (AttemptLimits limits : rounds) {
      Set<SmtFormula> tried = new HashSet<>(satisfiable);
      gaveUp = false;
      for (Plan plan : PLANS) {
        if (left <= 0 || timed.stopReason() != null) {
          budget.poll();
          return open(true);
        }
        SmtFormula problem = plan.problem(formula, limits.depth(), planted);
        if (problem == null || !tried.add(problem)) {
          continue;
        }
        SolverAnswer answer = Z3.check(problem, limits, budget);
        if (answer.kind() == SolverAnswer.Kind.UNSATISFIABLE) {
          return Decision.solved(List.of(query(formula, plan, limits.depth())));
        }
        HostGraph graph = answer.graph() == null ? null : confirm.apply(answer.graph());
        if (graph != null) {
          return Decision.refuted(Decision.Method.SOLVER, graph);
        } else if (answer.kind() == SolverAnswer.Kind.SATISFIABLE) {
          satisfiable.add(problem);
        } else {
          gaveUp = true;
          left -= limits.units();
        }
      }
    }
    return open(gaveUp || satisfiable.isEmpty());
  }

  /** The problem is built again, since with its axioms and instances it is too large to keep. */
  private Decision.Query query(SmtFormula formula, Plan plan, int depth) {
    return () -> Z3.smtlib(Objects.requireNonNull(plan.problem(formula, depth, planted)));
  }

  private static Plan plan(SetInstances setInstances, Family... families) {
    return new Plan(setInstances, Set.of(families));
  }

  private static Decision open(boolean gaveUp) {
    return Decision.open(
        Decision.Method.SOLVER,
        gaveUp
            ? "the solver found neither a proof nor a counterexample within its limits"
            : "it does not follow from the solver's axioms, but none of its models was a counterexample");
  }
}
