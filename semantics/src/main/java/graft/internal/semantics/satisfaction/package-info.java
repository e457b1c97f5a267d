/**
 * Decides whether a graph satisfies a condition. Start at {@code CompilingEvaluator.translate},
 * which has one case for each kind of condition; {@code Evaluators} makes one. Patterns go to the
 * package {@code match}, paths to {@code path}, and set quantifiers to {@code sets}.
 */
package graft.internal.semantics.satisfaction;
