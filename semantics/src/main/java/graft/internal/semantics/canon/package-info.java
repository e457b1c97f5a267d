/**
 * Canonical forms, which are equal exactly when the graphs are isomorphic. Start at {@link
 * graft.internal.semantics.canon.Canonicaliser}. It uses individualisation and refinement (McKay
 * and Piperno, "Practical graph isomorphism, II") with Hopcroft's rule for splitters: {@code
 * BitLabeller} on bit matrices for small graphs, and {@code CanonicalLabeller} on adjacency lists
 * for all others.
 */
package graft.internal.semantics.canon;
