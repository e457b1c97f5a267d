/**
 * The syntax trees of the paper's M-conditions and of attribute terms, with no evaluation. Start at
 * {@link Condition}, {@link Pattern} and {@link Term}; {@link Slot} says how they name nodes and
 * edges. {@link Conditions} and {@link Terms} build them and take them apart.
 */
package graft.internal.semantics.condition;
