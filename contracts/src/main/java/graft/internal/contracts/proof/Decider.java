package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;

/** Decides implications between closed conditions. Its methods may throw {@code LimitReached}. */
public interface Decider {
  /** Tries the simplifier, and then every graph within the bound. */
  Decision search(Condition premise, Condition conclusion);

  /** Tries the solver on an implication that {@link #search} has left open. */
  Decision solve(Condition premise, Condition conclusion);
}
