package graft.internal.contracts.mso;

import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import java.util.List;

/**
 * A formula of the paper's many-sorted MSO logic (Appendix A). Unlike the items of a condition,
 * variables need not be distinct. An inner variable shadows an outer one of the same name.
 */
public sealed interface MsoFormula {
  /** What a variable ranges over: nodes, edges, sets of nodes or sets of edges. */
  enum Domain {
    V,
    E,
    VS,
    ES;

    public boolean isSet() {
      return this == VS || this == ES;
    }

    /** The sort of the items, or of the members of the sets. */
    public Sort sort() {
      return this == V || this == VS ? Sort.NODE : Sort.EDGE;
    }
  }

  /** Stands for a node or an edge. */
  sealed interface Expression {}

  /** A node or edge variable. */
  record Variable(String name) implements Expression {}

  /** {@code s(edge)}. */
  record SourceOf(String edge) implements Expression {}

  /** {@code t(edge)}. */
  record TargetOf(String edge) implements Expression {}

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements MsoFormula {}

  /** Two nodes, or two edges, are the same. */
  record Equal(Expression left, Expression right) implements MsoFormula {}

  /** The paper's lab predicates. */
  record Labelled(Expression item, Label label) implements MsoFormula {}

  /** {@code item in set}. */
  record Member(Expression item, String set) implements MsoFormula {}

  /** Negation. */
  record Not(MsoFormula operand) implements MsoFormula {}

  /** Conjunction. */
  record And(List<MsoFormula> operands) implements MsoFormula {}

  /** Disjunction. */
  record Or(List<MsoFormula> operands) implements MsoFormula {}

  /** Equivalence. */
  record Iff(MsoFormula left, MsoFormula right) implements MsoFormula {}

  /** {@code exists variable: domain . body}; {@code forall} is its dual. */
  record Exists(String variable, Domain domain, MsoFormula body) implements MsoFormula {}
}
