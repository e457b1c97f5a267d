package graft.internal.semantics.eval;

/** Is offered the matches of a {@link MatchSearch}, one after another. */
@FunctionalInterface
public interface MatchVisitor {
  MatchVisitor FIRST = match -> true;

  /** Whether the search is to end at this match. */
  boolean stopsAt(int[] match);
}
