package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.program.Command;

/**
 * An implication that a proof needs.
 *
 * @param command where it arises; for a {@code STEP}, the call of one rule
 * @param goal for a {@code STEP}, what must hold after it; else the conclusion
 */
public record SideCondition(
    Condition premise, Condition conclusion, Purpose purpose, Command command, Condition goal) {
  /** What the implication is for. */
  public enum Purpose {
    /** The conclusion is Pre of a rule. */
    STEP,
    LOOP_ENTRY,
    LOOP_EXIT,
    /** A called program's {@code requires}. */
    REQUIRES,
    ASSERT,
    /** What is wanted after a {@code skip} or a {@code break}. */
    NO_STEP
  }
}
