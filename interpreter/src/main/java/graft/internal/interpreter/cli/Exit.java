package graft.internal.interpreter.cli;

/** The exit codes. */
final class Exit {
  static final int HOLDS = 0;
  static final int VIOLATED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_VERDICT = 3;
  static final int FAULT = 4;
  static final int FAILED = 5;

  private Exit() {}
}
