/**
 * Decides a proof's side conditions. Start at {@link
 * graft.internal.contracts.smt.SideConditionDecider}. For Z3, {@code RefutationStrategy} translates
 * an implication to an {@code SmtFormula}, Skolemises it, instantiates its set quantifiers, and
 * adds first-order {@code Axiom}s for paths and degrees. A model counts only once the evaluator
 * confirms its graph.
 */
package graft.internal.contracts.smt;
