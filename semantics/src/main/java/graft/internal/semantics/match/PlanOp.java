package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;

/**
 * One operation of a search plan. Each either proposes items for slots, one after another, or tests
 * what has been proposed.
 */
sealed interface PlanOp {
  /** Proposes each item of an index. */
  record Scan(int slot, long mask, long bits) implements PlanOp {}

  /** Proposes the ends of the edge in a slot; for a pattern loop, tests that they are one. */
  record Ends(int edge, int source, int target, boolean directed) implements PlanOp {}

  /** Proposes each edge at a node, with its other end. */
  record Follow(int edge, int from, int to, Direction direction) implements PlanOp {}

  /** Proposes each edge between two bound nodes. */
  record Between(int edge, int source, int target, boolean directed) implements PlanOp {}

  /** Proposes each neighbour of a node once, however many edges lead to it. */
  record Neighbour(int from, int to, Direction direction) implements PlanOp {}

  /** Proposes for {@code to}, one end of the path, the nodes of a region around its other end. */
  record AlongPath(Region region, Condition.Path path, int to) implements PlanOp {}

  /** Tests an item's label, that it differs from others, and a node's degree unless that is -1. */
  record TestItem(int slot, long mask, long bits, int[] others, int degree) implements PlanOp {}

  /** Tests a condition. */
  record Filter(Condition condition) implements PlanOp {}

  /** The nodes for which a path exists, exists in both directions, or does not exist. */
  enum Region {
    REACHED,
    COMPONENT,
    UNREACHED
  }
}
