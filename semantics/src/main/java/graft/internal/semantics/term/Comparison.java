package graft.internal.semantics.term;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Meter;

/** Compiles comparisons. One is false if a side has no value. */
public final class Comparison {
  private Comparison() {}

  public static CompiledCondition of(Condition.Compare compare, HostGraph graph, Meter meter) {
    Relation relation = compare.relation();
    CompiledTerm left = CompiledTerm.of(compare.left(), graph, meter);
    boolean integral =
        relation.isOrder()
            || Terms.givesInteger(compare.left()) && Terms.givesInteger(compare.right());
    if (compare.left() == compare.right() && relation.holds(0, 0)) {
      return integral ? left::readInteger : slots -> left.label(slots) != null;
    }
    CompiledTerm right = CompiledTerm.of(compare.right(), graph, meter);
    if (integral) {
      return slots ->
          left.readInteger(slots)
              && right.readInteger(slots)
              && relation.holds(left.integer, right.integer);
    } else if (left.isPacked() && right.isPacked()) {
      return slots -> relation.holds(left.packed(slots, graph), right.packed(slots, graph));
    } else if (left.isPacked() && Terms.givesInteger(compare.right())) {
      return withInteger(relation, left, right);
    } else if (right.isPacked() && Terms.givesInteger(compare.left())) {
      return withInteger(relation, right, left);
    }
    return slots -> {
      Label one = left.label(slots);
      Label other = one == null ? null : right.label(slots);
      return one != null && other != null && TermOperations.compare(relation, one, other);
    };
  }

  /** An equation or its negation, between a label and an integer term. */
  private static CompiledCondition withInteger(
      Relation relation, CompiledTerm label, CompiledTerm term) {
    boolean ofOtherType = relation.holds(0, 1);
    return slots ->
        term.readInteger(slots)
            && (label.readInteger(slots)
                ? relation.holds(label.integer, term.integer)
                : ofOtherType);
  }
}
