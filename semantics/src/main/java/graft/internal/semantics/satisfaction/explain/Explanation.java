package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a graph satisfies a condition, or why not. It names items by id, so it outlives the graph.
 *
 * @param reasons together they give the verdict: one for a false conjunction, one for each operand
 *     of a false disjunction, and the reverse for true ones
 * @param truncated whether further reasons were left out, to keep it short
 */
public record Explanation(boolean holds, List<Reason> reasons, boolean truncated) {
  public Explanation {
    reasons = List.copyOf(reasons);
  }

  /**
   * A part of the condition, and the items that decide it.
   *
   * @param holds the value of the text at {@code location}
   * @param location the part as it was written; {@link Location#NOWHERE} if it has no source
   * @param constraints the named constraints that lead to it, outermost first
   * @param items the match that breaks a {@code forall} or witnesses an {@code exists}
   * @param sets the sets that break a {@code forall} or witness an {@code exists}
   * @param paths a shortest path for each true path atom that takes part
   * @param comparisons each comparison that takes part
   * @param conflict for an {@code exists} over sets that is false, items whose memberships already
   *     contradict each other, such as the nodes of an odd cycle; empty if none are known
   */
  public record Reason(
      boolean holds,
      Location location,
      List<String> constraints,
      List<Item> items,
      List<Members> sets,
      List<Route> paths,
      List<Compared> comparisons,
      List<Item> conflict) {}

  /** An item of the graph, under its name in a pattern, which is empty if it has none. */
  public sealed interface Item {
    String name();

    String id();
  }

  /** A node. */
  public record Node(String name, String id) implements Item {}

  /** An edge, with the ids of its ends. */
  public record Edge(String name, String id, String source, String target) implements Item {}

  /** The value of a set variable, as ids. */
  public record Members(String name, Sort sort, List<String> ids) {}

  /** A comparison as written, if it has a source, and its sides' values; null is no value. */
  public record Compared(
      String text, boolean holds, Relation relation, @Nullable Label left, @Nullable Label right) {}

  /** The ids of the nodes on a path, both ends included. */
  public record Route(List<String> nodes, boolean directed) {}
}
