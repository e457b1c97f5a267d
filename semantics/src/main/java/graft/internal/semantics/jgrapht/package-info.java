/**
 * Conversion to and from JGraphT's graphs ({@link JGraphTGraphs}), and a test of {@link
 * Isomorphism} that owes nothing to canonical forms. It uses colour refinement with Hopcroft's rule
 * of the smaller half, individualisation, and JGraphT's VF2.
 */
package graft.internal.semantics.jgrapht;
