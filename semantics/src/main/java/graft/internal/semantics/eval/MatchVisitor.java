package graft.internal.semantics.eval;

/** Is offered the matches of a {@link MatchSearch}, one after another. */
@FunctionalInterface
public interface MatchVisitor {
  /** Stops at once. Pass this very object: a search knows it, and may then run as bytecode. */
  MatchVisitor FIRST = match -> true;

  /** Whether the search is to end at this match. */
  boolean stopsAt(int[] match);
}
