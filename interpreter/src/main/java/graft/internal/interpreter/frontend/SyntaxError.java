package graft.internal.interpreter.frontend;

/** Abandons the declaration that is being parsed. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final int offset;
  public final String reason;

  public SyntaxError(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
    this.reason = reason;
  }
}
