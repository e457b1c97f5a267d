/**
 * Bounded checking of a triple: every execution from each input is explored under its contracts.
 * Start at {@link graft.internal.contracts.check.TripleChecker}, which runs an {@code InputChecker}
 * on each thread and sums their results in a {@code Tally}, in the order of the inputs.
 */
package graft.internal.contracts.check;
