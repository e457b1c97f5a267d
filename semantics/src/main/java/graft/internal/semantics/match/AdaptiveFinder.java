package graft.internal.semantics.match;

import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches from the start for as long as that is cheap, as it is on small graphs and from a root,
 * and changes to an {@link IncrementalFinder} once it is not. Watching the graph has a cost too.
 */
final class AdaptiveFinder implements MatchFinder {
  private static final int CHEAP_SEARCH = 48;
  private static final int TOLERATED_EXCESS = 4096;

  /** Up to this many items, a random draw is made among all matches. */
  private static final int SMALL_GRAPH = 64;

  private final MatchFinder plain;
  private final Supplier<MatchFinder> incremental;
  private final HostGraph graph;
  private final Meter meter;
  private @Nullable MatchFinder watching;
  private long excess;

  AdaptiveFinder(MatchFinder plain, Supplier<MatchFinder> incremental, MatchEnvironment env) {
    this.plain = plain;
    this.incremental = incremental;
    graph = env.graph();
    meter = env.meter();
  }

  @Override
  public int @Nullable [] any() {
    if (excess > TOLERATED_EXCESS) {
      return watching().any();
    }
    long before = meter.work();
    int[] match = plain.any();
    // One search counts for half at most, so that a rule which is used once is never watched.
    excess =
        Math.max(
            0, excess + Math.min(meter.work() - before - CHEAP_SEARCH, TOLERATED_EXCESS / 2 + 1));
    return match;
  }

  @Override
  public int @Nullable [] random(SplittableRandom random) {
    return (graph.nodeCount() + graph.edgeCount() <= SMALL_GRAPH ? plain : watching())
        .random(random);
  }

  private MatchFinder watching() {
    if (watching == null) {
      watching = incremental.get();
    }
    return watching;
  }
}
