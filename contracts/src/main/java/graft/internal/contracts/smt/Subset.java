package graft.internal.contracts.smt;

/** A set of nodes or of edges, given by a formula for its members. */
interface Subset {
  Formula contains(Item item);

  default Subset complement() {
    return item -> Formulas.not(contains(item));
  }

  /** This set with the membership of the other's items reversed. */
  default Subset flipped(Subset other) {
    return item ->
        Formulas.or(
            Formulas.and(contains(item), Formulas.not(other.contains(item))),
            Formulas.and(Formulas.not(contains(item)), other.contains(item)));
  }

  /** This set with one item put in, or taken out. */
  default Subset with(Item changed, boolean member) {
    return item ->
        member
            ? Formulas.or(Formulas.same(item, changed), contains(item))
            : Formulas.and(Formulas.differ(item, changed), contains(item));
  }
}
