/**
 * Proofs of triples for all finite graphs, in the paper's Hoare calculus (section 6). Start at
 * {@link graft.internal.contracts.proof.Prover}. {@code ProofBuilder} builds a tree, {@code
 * LoopInvariants} infers invariants as Houdini does (Flanagan and Leino 2001), and {@code Kernel}
 * states the inference rules and checks the tree against them.
 */
package graft.internal.contracts.proof;
