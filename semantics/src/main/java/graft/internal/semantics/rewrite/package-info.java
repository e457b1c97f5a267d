/**
 * The tuned double-pushout step. {@link ApplicableMatches} finds where a rule applies, and {@link
 * Rewrite} applies it there, in place.
 */
package graft.internal.semantics.rewrite;
