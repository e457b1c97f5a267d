package graft.internal.contracts.smt;

import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.smt.Axioms.Family;
import graft.internal.contracts.smt.Skolemiser.Guess;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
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
  static final long ALLOWANCE = 20_000_000;

  /** Some theories do not count their work, so an implication has a time limit too. */
  private static final long MAX_NANOS = 20_000_000_000L;

  static final List<Plan> PLANS =
      List.of(
          plan(Guess.NAMESAKES),
          plan(Guess.NAMESAKES, Family.STEPS),
          plan(Guess.CHANGED_NAMESAKES),
          plan(Guess.DEFINABLE),
          plan(Guess.NAMESAKES, Family.LOWEST),
          plan(Guess.NAMESAKES, Family.HIGHEST),
          plan(Guess.NAMESAKES, Family.CONES),
          plan(Guess.NAMESAKES, Family.NEIGHBOURS),
          plan(Guess.NAMESAKES, Family.EVERYWHERE),
          plan(Guess.NAMESAKES, Family.EVERYWHERE, Family.LOWEST),
          plan(Guess.NAMESAKES, Family.EVERYWHERE, Family.HIGHEST),
          plan(Guess.DEFINABLE, Family.STEPS),
          plan(Guess.CHANGED_DEFINABLE),
          plan(Guess.NAMESAKES, Family.STEPS, Family.CONES, Family.LOWEST, Family.HIGHEST));
  static final List<Effort> ROUNDS =
      List.of(
          new Effort(150_000, true, 1),
          new Effort(100_000, true, InstantiationDepth.NONE),
          new Effort(300_000, true, 2),
          new Effort(300_000, false, InstantiationDepth.NONE),
          new Effort(2_000_000, true, 1),
          new Effort(1_000_000, true, 3));

  private final Counterexamples counterexamples;
  private final Budget budget;
  private final List<SmtFormula> planted;
  private final long allowance;
  private long left;
  private long start;

  /** A choice of set instances and of axioms. */
  record Plan(Guess guess, Set<Family> families) {
    /** What Z3 is asked about a case; null if that is too large. */
    @Nullable SmtFormula problem(SmtFormula formula, int depth, List<SmtFormula> planted) {
      try {
        Skolemiser skolemised = new Skolemiser(formula, guess);
        List<SmtFormula> parts = new ArrayList<>(planted);
        parts.add(skolemised.result());
        Axioms.of(skolemised, families).forEach(axiom -> parts.add(axiom.formula()));
        return InstantiationDepth.of(SmtFormulas.and(parts), depth);
      } catch (UnsupportedFormula unwieldy) {
        return null;
      }
    }
  }

  /**
   * Z3's resource units for one attempt, whether it may match terms, and the {@link
   * InstantiationDepth}.
   */
  record Effort(int units, boolean matching, int depth) {}

  RefutationStrategy(
      Counterexamples counterexamples, Budget budget, List<SmtFormula> planted, long allowance) {
    this.counterexamples = counterexamples;
    this.budget = budget;
    this.planted = planted;
    this.allowance = allowance;
  }

  Decision decide(Condition premise, Condition conclusion) {
    left = allowance;
    start = System.nanoTime();
    SmtFormula given;
    List<SmtFormula> cases;
    try {
      given = ConditionTranslation.of(premise);
      cases = CaseSplit.of(SmtFormulas.not(ConditionTranslation.of(conclusion)));
    } catch (UnsupportedFormula unwieldy) {
      return Decision.open(Decision.Method.SOLVER, "it is too large for the solver");
    }
    List<Decision.Query> queries = new ArrayList<>();
    Decision open = null;
    for (SmtFormula goal : cases) {
      // Once a case is open, the others are only worth a glance for a counterexample.
      Decision one =
          settle(
              SmtFormulas.and(goal, given),
              open == null ? ROUNDS : ROUNDS.subList(0, 2),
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
      SmtFormula formula, List<Effort> rounds, Function<HostGraph, @Nullable HostGraph> confirm) {
    Set<SmtFormula> satisfiable = new HashSet<>();
    boolean gaveUp = false;
    for (Effort effort : rounds) {
      Set<SmtFormula> tried = new HashSet<>(satisfiable);
      gaveUp = false;
      for (Plan plan : PLANS) {
        budget.poll();
        if (left <= 0 || System.nanoTime() - start > MAX_NANOS) {
          return open(true);
        }
        SmtFormula problem = plan.problem(formula, effort.depth(), planted);
        if (problem == null || !tried.add(problem)) {
          continue;
        }
        SolverAnswer answer = Z3.check(problem, effort, budget);
        if (answer.kind() == SolverAnswer.Kind.UNSATISFIABLE) {
          return Decision.solved(List.of(query(formula, plan, effort.depth())));
        }
        HostGraph graph = answer.graph() == null ? null : confirm.apply(answer.graph());
        if (graph != null) {
          return Decision.refuted(Decision.Method.SOLVER, graph);
        } else if (answer.kind() == SolverAnswer.Kind.SATISFIABLE) {
          satisfiable.add(problem);
        } else {
          gaveUp = true;
          left -= effort.units();
        }
      }
    }
    return open(gaveUp || satisfiable.isEmpty());
  }

  /** The problem is built again, since with its axioms and instances it is too large to keep. */
  private Decision.Query query(SmtFormula formula, Plan plan, int depth) {
    return () -> Z3.smtlib(Objects.requireNonNull(plan.problem(formula, depth, planted)));
  }

  private static Plan plan(Guess guess, Family... families) {
    return new Plan(guess, Set.of(families));
  }

  private static Decision open(boolean gaveUp) {
    return Decision.open(
        Decision.Method.SOLVER,
        gaveUp
            ? "the solver found neither a proof nor a counterexample within its limits"
            : "it does not follow from the solver's axioms, but none of its models was a counterexample");
  }
}
