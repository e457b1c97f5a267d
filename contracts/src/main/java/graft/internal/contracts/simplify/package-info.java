/**
 * Makes a condition shorter without changing its meaning. Start at {@code Simplifier}: it applies
 * {@code LocalLaws} from the atoms up, and then simplifies each part under the {@code AssumedFacts}
 * around it.
 *
 * <p>Conditions and terms are hash-consed, in {@code ConditionInterner} and {@code TermInterner}.
 */
package graft.internal.contracts.simplify;
