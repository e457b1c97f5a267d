package graft.internal.semantics.eval;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import java.util.List;

/**
 * Asks for the matches of a pattern that satisfy a filter.
 *
 * @param enclosed slots of new nodes that may have no edges but the matched ones, which is the
 *     dangling condition
 */
public record MatchQuery(Pattern pattern, Condition filter, List<Integer> enclosed) {
  public MatchQuery(Pattern pattern, Condition filter) {
    this(pattern, filter, List.of());
  }

  /** The sum of in- and out-degree that a node must have, or -1 if it may have any. */
  public int degree(int node) {
    return enclosed.contains(node) ? pattern.degree(node) : -1;
  }
}
