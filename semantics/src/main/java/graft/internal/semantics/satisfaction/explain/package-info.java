/**
 * Says why a graph satisfies a condition, or why not: the matches, sets, paths and comparisons that
 * settle it. Start at {@code Explainer}, whose result is an {@code Explanation}.
 */
package graft.internal.semantics.satisfaction.explain;
