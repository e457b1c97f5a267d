package graft.internal.semantics.eval;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds one match at a time in a graph that changes in between. Which match depends only on the
 * graph's history. The array that it returns is reused.
 */
public interface MatchFinder {
  int @Nullable [] any();

  /** Each match has a chance, though not an equal one. */
  int @Nullable [] random(SplittableRandom random);
}
