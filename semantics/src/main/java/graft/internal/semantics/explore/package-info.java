/**
 * Computes every outcome of a program on one input, up to isomorphism. Start at {@link
 * graft.internal.semantics.explore.Explorer}. {@code Traversal} is a breadth-first search over
 * configurations, each a point of the {@code ControlFlowGraph} and a canonical form. Guards and
 * loop bodies are handled by summaries, without a stack, and divergence is found with Tarjan's
 * strongly connected components.
 */
package graft.internal.semantics.explore;
