package graft.internal.semantics.match;

import org.jspecify.annotations.Nullable;

/**
 * Finds injective, not induced matches. Its searches work in place: the array that they are given
 * must have room for every slot of the pattern and of the filter.
 */
public interface Matcher {
  static Matcher of(MatcherKind kind, Workspace workspace) {
    return kind == MatcherKind.PLAN ? new PlanMatcher(workspace) : Vf2Matcher.on(workspace);
  }

  Search search(Query query);

  /**
   * A finder for a query without a context, which works in {@code slots}. Unless {@code extra} is
   * null, matches must pass it too; it may change the graph if it rolls back.
   */
  default Finder finder(Query query, int[] slots, @Nullable Check extra) {
    return new PlainFinder(search(query), slots, extra);
  }
}
