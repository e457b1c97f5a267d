package graft.internal.semantics.satisfaction.sets;

import org.jspecify.annotations.Nullable;

/** "If the guard is true, so is this universal set quantifier, on these items and sets." */
final class UniversalObligation {
  final int guard;
  final NnfFormula.AllSets formula;
  final int[] slots;
  final SetValue[] sets;

  /** The obligation in one of whose instances this one arose. */
  final @Nullable UniversalObligation parent;

  /** The last round of refinement in which this one, or one that arose from it, was broken. */
  long refutedIn;

  UniversalObligation(
      int guard,
      NnfFormula.AllSets formula,
      int[] slots,
      SetValue[] sets,
      @Nullable UniversalObligation parent) {
    this.guard = guard;
    this.formula = formula;
    this.slots = slots.clone();
    this.sets = sets.clone();
    this.parent = parent;
  }
}
