package graft.internal.contracts.smt;

/** A set of nodes or of edges, given by a formula for its members. */
interface DefinableSet {
  SmtFormula contains(ItemTerm item);

  default DefinableSet complement() {
    return item -> SmtFormulas.not(contains(item));
  }

  /** This set with the membership of the other's items reversed. */
  default DefinableSet flipped(DefinableSet other) {
    return item ->
        SmtFormulas.or(
            SmtFormulas.and(contains(item), SmtFormulas.not(other.contains(item))),
            SmtFormulas.and(SmtFormulas.not(contains(item)), other.contains(item)));
  }

  /** This set with one item put in, or taken out. */
  default DefinableSet with(ItemTerm changed, boolean member) {
    return item ->
        member
            ? SmtFormulas.or(SmtFormulas.same(item, changed), contains(item))
            : SmtFormulas.and(SmtFormulas.differ(item, changed), contains(item));
  }
}
