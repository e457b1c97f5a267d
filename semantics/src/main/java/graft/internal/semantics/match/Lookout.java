package graft.internal.semantics.match;

import org.jspecify.annotations.Nullable;

/** Tells whether a query without a context has a match, in a graph that changes in between. */
@FunctionalInterface
public interface Lookout {
  /** One that costs what the changes touch. It works in {@code slots}, and watches the graph. */
  static Lookout incremental(Query query, int[] slots, Workspace workspace) {
    return new IncrementalLookout(query, slots, workspace);
  }

  /** Some match, or null. The array is reused, and must not be written. */
  int @Nullable [] match();
}
