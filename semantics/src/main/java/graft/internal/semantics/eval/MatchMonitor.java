package graft.internal.semantics.eval;

import org.jspecify.annotations.Nullable;

/** Tells whether a query without a context has a match, in a graph that changes in between. */
@FunctionalInterface
public interface MatchMonitor {
  /** Some match, or null. The array is reused, and must not be written. */
  int @Nullable [] match();
}
