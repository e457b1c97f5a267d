/**
 * Checks contracts while a program runs or is explored, and cross-checks each step against the
 * paper's calculus. Start at {@code Monitor}, which makes a {@code GraphMonitor} for each working
 * graph; {@code CrossCheck} compares, and {@code LookAhead} searches for a step that breaks an
 * invariant.
 *
 * <p>{@code GraphShrinker} minimises a counterexample by deleting ever smaller chunks, in the
 * manner of delta debugging.
 */
package graft.internal.contracts.monitor;
