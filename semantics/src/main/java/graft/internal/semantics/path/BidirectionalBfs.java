package graft.internal.semantics.path;

import graft.internal.semantics.graph.ItemSet;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A flood along the edges and one against them, advanced in lockstep, so that a question about the
 * two sides of an edge costs what the smaller side does.
 */
final class BidirectionalBfs {
  private static final int FIRST_ROUNDS = 16;

  final StepwiseBfs ahead;
  final StepwiseBfs behind;

  private final NodeMarks parted = new NodeMarks();
  private StepwiseBfs finished;
  private long work;

  /** The floods do not use the edges that are in {@code hidden} at the time. */
  BidirectionalBfs(EdgeFilter lanes, @Nullable ItemSet hidden) {
    ahead = new StepwiseBfs(lanes, false, hidden);
    behind = new StepwiseBfs(lanes, true, hidden);
    finished = ahead;
  }

  /** The edges looked at since {@link #takeWork}. */
  long work() {
    return work;
  }

  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /** The flood that ran dry in the last search that found no path. */
  StepwiseBfs finished() {
    return finished;
  }

  /** Whether a path is found within so many rounds. */
  boolean joined(int from, int to, long rounds) {
    ahead.start(from);
    behind.start(to);
    for (long round = 0; round < rounds; round++) {
      work += 2;
      int there = ahead.advance();
      int back = behind.advance();
      if (there >= 0 && behind.hasSeen(there) || back >= 0 && ahead.hasSeen(back)) {
        return true;
      } else if (there == StepwiseBfs.DONE || back == StepwiseBfs.DONE) {
        finished = there == StepwiseBfs.DONE ? ahead : behind;
        return false;
      }
    }
    return false;
  }

  /** All that lies before the source or all that lies after the target, whichever is less. */
  StepwiseBfs smaller(int source, int target) {
    behind.start(source);
    ahead.start(target);
    return Objects.requireNonNull(race(null, Long.MAX_VALUE));
  }

  StepwiseBfs finish(StepwiseBfs flood) {
    return Objects.requireNonNull(race(flood, Long.MAX_VALUE));
  }

  /**
   * For directed paths: all that lies before the lost edges, or all that lies after them. An edge
   * with a detour may be left out, if {@code detours} count.
   *
   * @param only the flood to return; null for the smaller
   */
  StepwiseBfs aroundLosses(EdgeLog log, boolean detours, @Nullable StepwiseBfs only) {
    for (long rounds = FIRST_ROUNDS; ; rounds *= 4) {
      if (detours) {
        dropDetoured(log, Math.max(FIRST_ROUNDS, 2 * rounds / Math.max(2, log.lostEnds)));
      }
      ahead.clear();
      behind.clear();
      for (int i = 0; i < log.lostEnds; i += 2) {
        behind.visit(log.lost[i]);
        ahead.visit(log.lost[i + 1]);
      }
      StepwiseBfs side = race(only, rounds);
      if (side != null) {
        return side;
      }
    }
  }

  /**
   * For undirected paths: shows each component that holds an end of a lost edge, but for one large
   * one, of which it returns a node. Returns -1 instead if two ends lie in that one and {@code
   * detours} do not count, or if the work passes the limit.
   */
  int splitByLosses(EdgeLog log, boolean detours, long limit, Consumer<StepwiseBfs> component) {
    parted.clear();
    int survivor = log.lost[0];
    for (int i = 1; i < log.lostEnds; i++) {
      int end = log.lost[i];
      if (end == survivor || parted.contains(end)) {
        continue;
      }
      boolean joined = joined(end, survivor, Long.MAX_VALUE);
      if (joined && !detours || work > limit) {
        return -1;
      } else if (!joined) {
        for (int k = 0; k < finished.size(); k++) {
          parted.add(finished.node(k));
        }
        component.accept(finished);
        survivor = finished == behind ? end : survivor;
      }
    }
    return survivor;
  }

  private void dropDetoured(EdgeLog log, long rounds) {
    int kept = 0;
    for (int i = 0; i < log.lostEnds; i += 2) {
      if (!joined(log.lost[i], log.lost[i + 1], rounds)) {
        log.lost[kept++] = log.lost[i];
        log.lost[kept++] = log.lost[i + 1];
      }
    }
    log.lostEnds = kept;
  }

  private @Nullable StepwiseBfs race(@Nullable StepwiseBfs only, long rounds) {
    for (long round = 0; round < rounds; round++) {
      work += only == null ? 2 : 1;
      if (only != behind && ahead.advance() == StepwiseBfs.DONE) {
        return ahead;
      } else if (only != ahead && behind.advance() == StepwiseBfs.DONE) {
        return behind;
      }
    }
    return null;
  }
}
