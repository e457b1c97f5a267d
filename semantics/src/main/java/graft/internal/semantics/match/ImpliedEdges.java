package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Finds out when a condition can hold only of two nodes with an edge between them. That turns "for
 * all pairs, if there is an edge" into a walk over the edges.
 */
final class ImpliedEdges {
  /** Conditions are DAGs, and this is only a hint, so the search gives up early. */
  private static final int MOST_VISITS = 200;

  private int visits;

  private ImpliedEdges() {}

  /** The direction from one node slot to the other that the condition implies, if any. */
  static @Nullable Direction implied(Condition condition, int from, int to) {
    return new ImpliedEdges().find(condition, from, to);
  }

  private @Nullable Direction find(Condition condition, int from, int to) {
    if (++visits > MOST_VISITS) {
      return null;
    }
    for (Condition conjunct : Conditions.conjuncts(condition)) {
      Direction direction = inConjunct(conjunct, from, to);
      if (direction != null) {
        return direction;
      }
    }
    return null;
  }

  private @Nullable Direction inConjunct(Condition conjunct, int from, int to) {
    if (conjunct instanceof Condition.Exists exists) {
      for (Pattern.Edge edge : exists.pattern().edges()) {
        if ((edge.source() == from || edge.target() == from)
            && Direction.otherEnd(from, edge) == to) {
          return Direction.from(from, edge);
        }
      }
      return find(exists.body(), from, to);
    } else if (conjunct instanceof Condition.ConstraintRef ref
        && ref.arguments().contains(from)
        && ref.arguments().contains(to)) {
      return find(
          ref.constraint().body(),
          Slot.node(ref.arguments().indexOf(from)),
          Slot.node(ref.arguments().indexOf(to)));
    } else if (conjunct instanceof Condition.Or or) {
      Direction common = null;
      for (Condition operand : or.operands()) {
        Direction direction = find(operand, from, to);
        if (direction == null) {
          return null;
        }
        common = common == null || common == direction ? direction : Direction.BOTH;
      }
      return common;
    }
    return null;
  }
}
