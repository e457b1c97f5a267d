/**
 * Rules as data. Start at {@link Rule}, a span L ↩ K ↪ R with its application conditions. The
 * package {@code rewrite} applies them.
 */
package graft.internal.semantics.rule;
