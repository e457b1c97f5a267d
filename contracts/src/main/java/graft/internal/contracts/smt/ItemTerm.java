package graft.internal.contracts.smt;

import graft.internal.semantics.graph.Sort;

/** A term of a {@link SmtFormula} that stands for a node or an edge. */
sealed interface ItemTerm {
  Sort sort();

  /** A variable, or a Skolem constant. */
  record Name(Sort sort, int id, boolean constant) implements ItemTerm {}

  /** The source or the target of an edge. */
  record End(ItemTerm edge, boolean isTarget) implements ItemTerm {
    @Override
    public Sort sort() {
      return Sort.NODE;
    }
  }

  default ItemTerm source() {
    return new End(this, false);
  }

  default ItemTerm target() {
    return new End(this, true);
  }

  /** The one name that occurs in this term. */
  default Name name() {
    return this instanceof End end ? end.edge().name() : (Name) this;
  }

  default boolean isGround() {
    return name().constant();
  }
}
