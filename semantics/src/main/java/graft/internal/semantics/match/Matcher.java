package graft.internal.semantics.match;

import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds injective, not induced matches. Its searches work in place: the array that they are given
 * must have room for every slot of the pattern and of the filter.
 */
public interface Matcher {
  static Matcher of(MatcherKind kind, MatchEnvironment env) {
    return kind == MatcherKind.PLAN ? new PlanMatcher(env) : Vf2Matcher.on(env);
  }

  /**
   * A search for the matches that have the item which is in the slot {@code anchor} at the start.
   */
  static MatchSearch anchored(MatchQuery query, int anchor, MatchEnvironment env) {
    MatchSearch plan =
        new TieredPlan(Planner.given(anchor, query, env), query.pattern().inner(), env);
    return new CardinalityPrune(query.pattern(), env.graph()).before(plan);
  }

  MatchSearch search(MatchQuery query);

  /**
   * A finder for a query without a context, which works in {@code slots}. Unless {@code extra} is
   * null, matches must pass it too; it may change the graph if it rolls back.
   */
  default MatchFinder finder(MatchQuery query, int[] slots, @Nullable CompiledCondition extra) {
    return new PlainFinder(search(query), slots, extra);
  }
}
