package graft.internal.contracts.smt;

import graft.internal.contracts.proof.Decision;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows that no finite graph satisfies a premise and the negation of a conclusion, case by case.
 * Each case is tried with more and more axioms and set instances, first briefly and then at length.
 * Every attempt is on a consequence of its case, so one that is unsatisfiable settles it.
 */
final class Strategy {
  /** Z3's resource units for the failed attempts on one implication. */
  static final long ALLOWANCE = 30_000_000;

  /** Some theories do not count their work, so an implication has a time limit too. */
  private static final long MAX_NANOS = 20_000_000_000L;

  private static final Set<Axioms.Family> NONE = Set.of();
  private static final Set<Axioms.Family> STEPS = Set.of(Axioms.Family.STEPS);
  private static final List<Plan> PLANS =
      List.of(
          new Plan(Skolemiser.Guess.NAMESAKES, NONE),
          new Plan(Skolemiser.Guess.NAMESAKES, STEPS),
          new Plan(Skolemiser.Guess.CHANGED_NAMESAKES, NONE),
          new Plan(Skolemiser.Guess.DEFINABLE, NONE),
          new Plan(Skolemiser.Guess.NAMESAKES, Set.of(Axioms.Family.EXTREMES)),
          new Plan(Skolemiser.Guess.NAMESAKES, Set.of(Axioms.Family.CONES)),
          new Plan(Skolemiser.Guess.NAMESAKES, Set.of(Axioms.Family.EVERYWHERE)),
          new Plan(
              Skolemiser.Guess.NAMESAKES, Set.of(Axioms.Family.EVERYWHERE, Axioms.Family.EXTREMES)),
          new Plan(Skolemiser.Guess.DEFINABLE, STEPS),
          new Plan(Skolemiser.Guess.CHANGED_DEFINABLE, NONE),
          new Plan(
              Skolemiser.Guess.NAMESAKES,
              Set.of(Axioms.Family.STEPS, Axioms.Family.CONES, Axioms.Family.EXTREMES)));
  private static final List<Effort> ROUNDS =
      List.of(
          new Effort(100_000, true),
          new Effort(300_000, false),
          new Effort(2_000_000, true),
          new Effort(3_000_000, false));

  private final Counterexamples counterexamples;
  private final Budget budget;
  private final List<Formula> planted;
  private final long allowance;
  private long left;
  private long start;

  private record Plan(Skolemiser.Guess guess, Set<Axioms.Family> families) {}

  /** Z3's resource units for one attempt, and whether it may instantiate by matching terms. */
  record Effort(int units, boolean matching) {}

  Strategy(Counterexamples counterexamples, Budget budget, List<Formula> planted, long allowance) {
    this.counterexamples = counterexamples;
    this.budget = budget;
    this.planted = planted;
    this.allowance = allowance;
  }

  Decision decide(Condition premise, Condition conclusion) {
    left = allowance;
    start = System.nanoTime();
    Formula given;
    List<Formula> cases;
    try {
      given = Translation.of(premise);
      cases = Cases.of(Formulas.not(Translation.of(conclusion)));
    } catch (Unwieldy unwieldy) {
      return Decision.open(Decision.Method.SOLVER, "it is too large for the solver");
    }
    Decision decision = Decision.valid(Decision.Method.SOLVER);
    for (Formula goal : cases) {
      // Once a case is open, the others are only worth a glance for a counterexample.
      Decision one =
          settle(
              Formulas.and(goal, given),
              decision.status() == Decision.Status.VALID ? ROUNDS : ROUNDS.subList(0, 1),
              graph -> counterexamples.confirmed(graph, premise, conclusion));
      if (one.status() == Decision.Status.REFUTED) {
        return one;
      }
      decision = decision.status() == Decision.Status.VALID ? one : decision;
    }
    return decision;
  }

  private Decision settle(
      Formula formula, List<Effort> rounds, Function<HostGraph, @Nullable HostGraph> confirm) {
    Set<Formula> satisfiable = new HashSet<>();
    boolean gaveUp = false;
    for (Effort effort : rounds) {
      Set<Formula> tried = new HashSet<>(satisfiable);
      gaveUp = false;
      for (Plan plan : PLANS) {
        budget.poll();
        if (left <= 0 || System.nanoTime() - start > MAX_NANOS) {
          return open(true);
        }
        Formula problem = problem(formula, plan);
        if (problem == null || !tried.add(problem)) {
          continue;
        }
        Answer answer = Z3.check(problem, effort, budget);
        if (answer.kind() == Answer.Kind.UNSATISFIABLE) {
          return Decision.valid(Decision.Method.SOLVER);
        }
        HostGraph graph = answer.graph() == null ? null : confirm.apply(answer.graph());
        if (graph != null) {
          return Decision.refuted(Decision.Method.SOLVER, graph);
        } else if (answer.kind() == Answer.Kind.SATISFIABLE) {
          satisfiable.add(problem);
        } else {
          gaveUp = true;
          left -= effort.units();
        }
      }
    }
    return open(gaveUp || satisfiable.isEmpty());
  }

  private static Decision open(boolean gaveUp) {
    return Decision.open(
        Decision.Method.SOLVER,
        gaveUp
            ? "the solver found neither a proof nor a counterexample within its limits"
            : "it does not follow from the solver's axioms, but none of its models was a counterexample");
  }

  private @Nullable Formula problem(Formula formula, Plan plan) {
    try {
      Skolemiser skolemised = new Skolemiser(formula, plan.guess());
      List<Formula> parts = new ArrayList<>(planted);
      parts.add(skolemised.result());
      Axioms.of(skolemised, plan.families()).forEach(axiom -> parts.add(axiom.formula()));
      return Formulas.and(parts);
    } catch (Unwieldy unwieldy) {
      return null;
    }
  }
}
