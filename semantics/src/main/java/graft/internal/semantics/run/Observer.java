package graft.internal.semantics.run;

import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches the execution of a program on one working graph, from one thread. */
public interface Observer {
  /** Accepts every contract and watches no step. */
  Observer NONE = contract -> true;

  /**
   * Makes an observer for each working graph, which is the evaluator's. Safe for several threads.
   */
  interface Factory {
    Observer observe(Evaluator evaluator);
  }

  /** Watches one rule at one place in the program. */
  interface RuleObserver {
    /** The rule is about to be applied at this match. */
    default void beforeStep(int[] match) {}

    /** The graph is now the result of that step. */
    default void afterStep() {}

    /** A search in the present graph has shown whether the rule applies. */
    default void searched(boolean applies) {}

    /**
     * Every step of the rule from the present graph, up to isomorphism, has been shown and undone
     * since the last call of this method. There may have been none.
     */
    default void exhausted() {}

    /**
     * A run is about to start a round of a loop over a set with this rule. Returns a match that it
     * must take because the result breaks the loop's invariant, or null.
     */
    int @Nullable [] stepThatBreaks(Contract invariant);
  }

  /** Whether the present graph meets the contract. False ends a run with a violation. */
  boolean holds(Contract contract);

  /**
   * The observer of a rule under the given enclosing invariants and {@code ensures}, outermost
   * first, or null if its steps are of no interest. Asked once for each place.
   */
  default @Nullable RuleObserver watch(Rule rule, List<Contract> inForce) {
    return null;
  }
}
