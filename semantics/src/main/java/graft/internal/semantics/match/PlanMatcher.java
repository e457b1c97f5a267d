package graft.internal.semantics.match;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches by search plans. A search with nothing bound to start from picks, each time, the start
 * with the fewest candidates; the order of its matches depends on the graph alone.
 */
final class PlanMatcher implements Matcher {
  private final MatchEnvironment env;

  PlanMatcher(MatchEnvironment env) {
    this.env = env;
  }

  @Override
  public MatchSearch search(MatchQuery query) {
    MatchSearch search = planned(query);
    return new CardinalityPrune(query.pattern(), env.graph()).before(search);
  }

  @Override
  public MatchFinder finder(MatchQuery query, int[] slots, @Nullable CompiledCondition extra) {
    MatchFinder plain = Matcher.super.finder(query, slots, extra);
    return query.pattern().isEmpty()
        ? plain
        : new AdaptiveFinder(plain, () -> new IncrementalFinder(query, slots, extra, env), env);
  }

  private MatchSearch planned(MatchQuery query) {
    Pattern pattern = query.pattern();
    List<PlanOp> ops = Planner.plan(query, env);
    if (!startsByScanning(ops)) {
      return new TieredPlan(ops, pattern.inner(), env);
    }
    List<SearchStart> starts = SearchStart.among(pattern.slots(), pattern, env.graph());
    if (starts.size() == 1) {
      return scanning(starts.get(0), query);
    }
    @Nullable MatchSearch[] searches = new MatchSearch[starts.size()];
    return (slots, visitor) -> {
      int best = SearchStart.cheapest(starts, env.graph());
      MatchSearch search = searches[best];
      if (search == null) {
        search = scanning(starts.get(best), query);
        searches[best] = search;
      }
      return search.find(slots, visitor);
    };
  }

  private MatchSearch scanning(SearchStart start, MatchQuery query) {
    return new TieredPlan(Planner.scanning(start.slot(), query, env), query.pattern().inner(), env);
  }

  static boolean startsByScanning(List<PlanOp> ops) {
    for (PlanOp op : ops) {
      if (!(op instanceof PlanOp.Filter)) {
        return op instanceof PlanOp.Scan;
      }
    }
    return false;
  }
}
