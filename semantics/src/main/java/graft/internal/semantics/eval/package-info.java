/**
 * The interfaces through which conditions are decided and matches are found. Start at {@link
 * Evaluator}. A matcher tests conditions and a condition asks for matches, so {@code match} and
 * {@code satisfaction} both build on this package.
 */
package graft.internal.semantics.eval;
