package graft.internal.semantics.eval;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import java.util.List;

/**
 * Asks for the matches of a pattern that satisfy a filter.
 *
 * @param deletedNodes slots of the nodes that a rule deletes. By the dangling condition, they may
 *     have no edges but the matched ones.
 */
public record MatchQuery(Pattern pattern, Condition filter, List<Integer> deletedNodes) {
  public MatchQuery(Pattern pattern, Condition filter) {
    this(pattern, filter, List.of());
  }

  /** The sum of in- and out-degree that a node must have, or -1 if it may have any. */
  public int degree(int node) {
    return deletedNodes.contains(node) ? pattern.degree(node) : -1;
  }
}
