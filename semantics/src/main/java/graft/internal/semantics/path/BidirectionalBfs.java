package graft.internal.semantics.path;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.graph.ItemSet;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search along the edges and one against them, advanced in lockstep, so that a question about the
 * two sides of an edge costs what the smaller side does.
 */
final class BidirectionalBfs {
  private static final int FIRST_ROUNDS = 16;

  final StepwiseBfs forward;
  final StepwiseBfs backward;

  /** The side that ran out of edges when {@link #findsPath} last failed. */
  StepwiseBfs exhausted;

  private final OrderedIntSet separated = new OrderedIntSet();
  private long work;

  /** The searches do not use the edges that are in {@code hidden} at the time. */
  BidirectionalBfs(EdgeFilter filter, @Nullable ItemSet hidden) {
    forward = new StepwiseBfs(filter, false, hidden);
    backward = new StepwiseBfs(filter, true, hidden);
    exhausted = forward;
  }

  /** The edges examined since {@link #takeWork}. */
  long work() {
    return work;
  }

  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /** Whether a path is found within so many rounds. */
  boolean findsPath(int from, int to, long rounds) {
    forward.start(from);
    backward.start(to);
    for (long round = 0; round < rounds; round++) {
      work += 2;
      int there = forward.advance();
      int back = backward.advance();
      if (there >= 0 && backward.hasSeen(there) || back >= 0 && forward.hasSeen(back)) {
        return true;
      } else if (there == StepwiseBfs.DONE || back == StepwiseBfs.DONE) {
        exhausted = there == StepwiseBfs.DONE ? forward : backward;
        return false;
      }
    }
    return false;
  }

  /** All that lies before the source or all that lies after the target, whichever is less. */
  StepwiseBfs smaller(int source, int target) {
    backward.start(source);
    forward.start(target);
    return Objects.requireNonNull(race(null, Long.MAX_VALUE));
  }

  StepwiseBfs finish(StepwiseBfs side) {
    return Objects.requireNonNull(race(side, Long.MAX_VALUE));
  }

  /**
   * For directed paths: all that lies before the lost edges, or all that lies after them. An edge
   * with a detour may be left out, if {@code detours} count.
   *
   * @param only the side to return; null for the smaller
   */
  StepwiseBfs aroundLosses(EdgeChangeLog log, boolean detours, @Nullable StepwiseBfs only) {
    for (long rounds = FIRST_ROUNDS; ; rounds *= 4) {
      if (detours) {
        long each = Math.max(FIRST_ROUNDS, 2 * rounds / Math.max(2, log.lost.size()));
        log.retainLost((source, target) -> !findsPath(source, target, each));
      }
      forward.clear();
      backward.clear();
      for (int i = 0; i < log.lost.size(); i += 2) {
        backward.visited.add(log.lost.get(i));
        forward.visited.add(log.lost.get(i + 1));
      }
      StepwiseBfs side = race(only, rounds);
      if (side != null) {
        return side;
      }
    }
  }

  /**
   * For undirected paths: reports each component that holds an end of a lost edge, but for one
   * large one, of which it returns a node. Returns -1 instead if two ends lie in that one and
   * {@code detours} do not count, or if the work passes the limit.
   */
  int splitByLosses(
      EdgeChangeLog log, boolean detours, long limit, Consumer<OrderedIntSet> component) {
    separated.clear();
    int survivor = log.lost.get(0);
    for (int i = 1; i < log.lost.size(); i++) {
      int end = log.lost.get(i);
      if (end == survivor || separated.contains(end)) {
        continue;
      }
      boolean connected = findsPath(end, survivor, Long.MAX_VALUE);
      if (connected && !detours || work > limit) {
        return -1;
      } else if (!connected) {
        for (int k = 0; k < exhausted.visited.size(); k++) {
          separated.add(exhausted.visited.get(k));
        }
        component.accept(exhausted.visited);
        survivor = exhausted == backward ? end : survivor;
      }
    }
    return survivor;
  }

  private @Nullable StepwiseBfs race(@Nullable StepwiseBfs only, long rounds) {
    for (long round = 0; round < rounds; round++) {
      work += only == null ? 2 : 1;
      if (only != backward && forward.advance() == StepwiseBfs.DONE) {
        return forward;
      } else if (only != forward && backward.advance() == StepwiseBfs.DONE) {
        return backward;
      }
    }
    return null;
  }
}
