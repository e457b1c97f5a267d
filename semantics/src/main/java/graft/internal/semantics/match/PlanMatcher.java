package graft.internal.semantics.match;

import graft.internal.semantics.condition.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches by search plans. A search with nothing bound to start from picks, each time, the start
 * with the fewest candidates; the order of its matches depends on the graph alone.
 */
final class PlanMatcher implements Matcher {
  private final Workspace workspace;

  PlanMatcher(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public Search search(Query query) {
    Search search = planned(query);
    Census census = new Census(query.pattern(), workspace.graph());
    return census.isTrivial()
        ? search
        : (slots, accept) -> census.suffices(slots) && search.find(slots, accept);
  }

  @Override
  public Finder finder(Query query, int[] slots, @Nullable Check extra) {
    Finder plain = Matcher.super.finder(query, slots, extra);
    return query.pattern().isEmpty()
        ? plain
        : new AdaptiveFinder(
            plain, () -> new IncrementalFinder(query, slots, extra, workspace), workspace);
  }

  private Search planned(Query query) {
    Pattern pattern = query.pattern();
    List<Move> moves = Planner.plan(query, workspace);
    if (!startsByScanning(moves)) {
      return new HotPlan(moves, pattern.inner(), workspace);
    }
    List<Start> starts = Start.among(pattern.slots(), pattern, workspace.graph());
    if (starts.size() == 1) {
      return new HotPlan(
          Planner.scanning(starts.get(0).slot(), query, workspace), pattern.inner(), workspace);
    }
    @Nullable Search[] searches = new Search[starts.size()];
    return (slots, accept) -> {
      int best = Start.cheapest(starts, workspace.graph());
      Search search = searches[best];
      if (search == null) {
        search =
            new HotPlan(
                Planner.scanning(starts.get(best).slot(), query, workspace),
                pattern.inner(),
                workspace);
        searches[best] = search;
      }
      return search.find(slots, accept);
    };
  }

  static boolean startsByScanning(List<Move> moves) {
    for (Move move : moves) {
      if (!(move instanceof Move.Filter)) {
        return move instanceof Move.Scan;
      }
    }
    return false;
  }
}
