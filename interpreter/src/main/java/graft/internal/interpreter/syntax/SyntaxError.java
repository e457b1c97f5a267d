package graft.internal.interpreter.syntax;

/** Abandons the declaration that is being parsed. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int offset;
  final String reason;

  SyntaxError(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
    this.reason = reason;
  }
}
