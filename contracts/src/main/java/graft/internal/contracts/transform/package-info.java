/**
 * What the paper's constructions and the simplifier both need to transform a condition. Start at
 * {@code ConditionPass}, the memoised traversal, and {@code ContextGraph}, the bound items and what
 * they decide of an atom.
 */
package graft.internal.contracts.transform;
