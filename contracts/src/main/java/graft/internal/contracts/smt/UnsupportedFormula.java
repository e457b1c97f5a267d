package graft.internal.contracts.smt;

/** A formula is too large to give to the solver. */
final class UnsupportedFormula extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnsupportedFormula() {
    super(null, null, false, false);
  }
}
