/**
 * The paper's translations between conditions and monadic second-order logic. Start at {@code
 * MsoFormula}. {@code Cond} turns a sentence into a constraint, {@code Form} a constraint into a
 * sentence, and {@code NormalForm} a constraint into one that binds one item at a time.
 *
 * <p>This is Appendix A. A sentence has no evaluator: it means what {@code Cond} makes of it.
 */
package graft.internal.contracts.mso;
