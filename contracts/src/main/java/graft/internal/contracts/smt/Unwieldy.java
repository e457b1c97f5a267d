package graft.internal.contracts.smt;

/** A formula has grown too large to give to the solver. */
final class Unwieldy extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unwieldy() {
    super(null, null, false, false);
  }
}
