package graft.internal.semantics.eval;

/** A compiled search for the matches of a pattern, bound to one graph. It is not re-entrant. */
@FunctionalInterface
public interface MatchSearch {
  int[] NO_CONTEXT = {};

  /**
   * Offers each match that extends the context once, until {@code visitor} stops at one, and tells
   * whether it did. The array that is offered is reused, may be longer than the match, and must not
   * be written. {@code visitor} may change the graph if it rolls back before it returns false.
   */
  boolean find(int[] context, MatchVisitor visitor);
}
