package graft.internal.semantics.match;

import graft.internal.semantics.condition.Pattern;

/** Which of a node's edges to follow. */
enum Direction {
  OUT,
  IN,
  BOTH;

  /** The way along a pattern edge from one of its ends. A loop is seen once, as outgoing. */
  static Direction from(int node, Pattern.Edge edge) {
    if (!edge.directed() && edge.source() != edge.target()) {
      return BOTH;
    }
    return edge.source() == node ? OUT : IN;
  }

  /** The end of a pattern edge that is not the given one, unless it is a loop. */
  static int otherEnd(int node, Pattern.Edge edge) {
    return edge.source() == node ? edge.target() : edge.source();
  }

  Direction reversed() {
    return this == BOTH ? BOTH : this == OUT ? IN : OUT;
  }
}
