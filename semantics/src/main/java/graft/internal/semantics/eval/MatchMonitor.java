package graft.internal.semantics.eval;

import graft.internal.semantics.match.IncrementalMatchMonitor;
import graft.internal.semantics.match.MatchEnvironment;
import org.jspecify.annotations.Nullable;

/** Tells whether a query without a context has a match, in a graph that changes in between. */
@FunctionalInterface
public interface MatchMonitor {
  /** One that costs what the changes touch. It works in {@code slots}, and watches the graph. */
  static MatchMonitor incremental(MatchQuery query, int[] slots, MatchEnvironment workspace) {
    return new IncrementalMatchMonitor(query, slots, workspace);
  }

  /** Some match, or null. The array is reused, and must not be written. */
  int @Nullable [] match();
}
