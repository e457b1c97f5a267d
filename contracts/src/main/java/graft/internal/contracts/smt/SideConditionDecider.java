package graft.internal.contracts.smt;

import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.proof.Decider;
import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.TooLarge;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides implications by the simplifier, by a search within a bound, and by Z3. Only {@link
 * #solve} loads Z3. For one thread.
 */
public final class SideConditionDecider implements Decider {
  private final Budget budget;
  private final Counterexamples counterexamples;
  private final RefutationStrategy strategy;
  private final List<String> notes = new ArrayList<>();

  public SideConditionDecider(Bound bound, Budget budget) {
    this(bound, budget, List.of(), RefutationStrategy.RESOURCE_LIMIT);
  }

  /** For tests: a solver that also believes {@code planted}, and has another resource limit. */
  SideConditionDecider(Bound bound, Budget budget, List<SmtFormula> planted, long resourceLimit) {
    this.budget = budget;
    counterexamples = new Counterexamples(bound, budget);
    strategy = new RefutationStrategy(counterexamples, budget, planted, resourceLimit);
  }

  /** What the user should know beyond the decisions: that Z3 did not load. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public Decision search(Condition premise, Condition conclusion) {
    if (Conditions.is(simplified(Conditions.and(premise, Conditions.not(conclusion))), false)) {
      return Decision.valid(Decision.Method.SIMPLIFIER);
    }
    HostGraph graph = counterexamples.smallest(premise, conclusion);
    return graph != null
        ? Decision.refuted(Decision.Method.SEARCH, graph)
        : Decision.open(Decision.Method.SEARCH, "no graph within the bound refutes it");
  }

  @Override
  public Decision solve(Condition premise, Condition conclusion) {
    if (notes.isEmpty()) {
      try {
        return strategy.decide(premise, conclusion);
      } catch (LinkageError error) {
        Throwable cause = error.getCause() != null ? error.getCause() : error;
        notes.add("Z3's library did not load (" + cause + "), so the solver was not tried");
      }
    }
    return Decision.open(Decision.Method.SOLVER, "Z3's library did not load");
  }

  private Condition simplified(Condition condition) {
    try {
      return Simplifier.simplify(
          condition, Pattern.EMPTY, new SizeLimits(budget, SizeLimits.DEFAULT_SIZE));
    } catch (TooLarge tooLarge) {
      return condition;
    }
  }
}
