/**
 * The definitions of Poskitt and Plump's "Verifying Monadic Second-Order Properties of Graph
 * Programs", with Graft's extensions, written to be read beside the paper. No command runs this
 * code: it is brute force, and the engines are tested against it. It shares only data types with
 * them.
 *
 * <p>Read in the paper's order: {@link PlainGraph} and {@link Morphism} (section 2), {@link
 * Satisfaction} (section 3), {@link Derivation} (section 4), then {@link Transitions} and {@link
 * SemanticFunction} (Appendix B).
 *
 * <p>The syntax is elsewhere: M-conditions in {@code condition}, rules in {@code rule} and programs
 * in {@code program}. The module {@code contracts} has section 5 in {@code wlp}, section 6 in
 * {@code proof} and Appendix A in {@code mso}.
 */
package graft.internal.semantics.reference;
