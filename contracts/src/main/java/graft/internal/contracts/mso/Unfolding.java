package graft.internal.contracts.mso;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.wlp.A;
import graft.internal.semantics.condition.Condition;

/**
 * Replaces each use of a named constraint, or of an {@code mso} block, by its body. The items of a
 * body may coincide with those bound around the use, so its quantifiers become disjunctions over
 * their overlaps: this is {@link A} over the empty graph. The result has no locations.
 */
public final class Unfolding {
  private Unfolding() {}

  public static Condition of(Condition constraint, SizeLimits limits) {
    return A.over(ContextGraph.EMPTY, constraint, ref -> true, SizeMeter.ofTranslation(limits));
  }
}
