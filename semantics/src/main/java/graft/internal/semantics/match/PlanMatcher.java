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
  private final MatchEnvironment workspace;

  PlanMatcher(MatchEnvironment workspace) {
    this.workspace = workspace;
  }

  @Override
  public MatchSearch search(MatchQuery query) {
    MatchSearch search = planned(query);
    CardinalityPrune census = new CardinalityPrune(query.pattern(), workspace.graph());
    return census.isTrivial()
        ? search
        : (slots, accept) -> census.suffices(slots) && search.find(slots, accept);
  }

  @Override
  public MatchFinder finder(MatchQuery query, int[] slots, @Nullable CompiledCondition extra) {
    MatchFinder plain = Matcher.super.finder(query, slots, extra);
    return query.pattern().isEmpty()
        ? plain
        : new AdaptiveFinder(
            plain, () -> new IncrementalFinder(query, slots, extra, workspace), workspace);
  }

  private MatchSearch planned(MatchQuery query) {
    Pattern pattern = query.pattern();
    List<PlanOp> moves = Planner.plan(query, workspace);
    if (!startsByScanning(moves)) {
      return new TieredPlan(moves, pattern.inner(), workspace);
    }
    List<SearchStart> starts = SearchStart.among(pattern.slots(), pattern, workspace.graph());
    if (starts.size() == 1) {
      return new TieredPlan(
          Planner.scanning(starts.get(0).slot(), query, workspace), pattern.inner(), workspace);
    }
    @Nullable MatchSearch[] searches = new MatchSearch[starts.size()];
    return (slots, accept) -> {
      int best = SearchStart.cheapest(starts, workspace.graph());
      MatchSearch search = searches[best];
      if (search == null) {
        search =
            new TieredPlan(
                Planner.scanning(starts.get(best).slot(), query, workspace),
                pattern.inner(),
                workspace);
        searches[best] = search;
      }
      return search.find(slots, accept);
    };
  }

  static boolean startsByScanning(List<PlanOp> moves) {
    for (PlanOp move : moves) {
      if (!(move instanceof PlanOp.Filter)) {
        return move instanceof PlanOp.Scan;
      }
    }
    return false;
  }
}
