/**
 * Decides the same conditions again and again while a graph changes, at the cost of what the
 * changes touch. Start at {@code IncrementalEvaluator}, which gives each closed quantifier a match
 * monitor.
 */
package graft.internal.semantics.satisfaction.incremental;
