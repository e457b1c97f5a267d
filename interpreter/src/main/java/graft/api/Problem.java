package graft.api;

import graft.internal.interpreter.source.Diagnostic;

/** An error or a warning about input, with its place. */
public final class Problem {
  private final Diagnostic diagnostic;

  Problem(Diagnostic diagnostic) {
    this.diagnostic = diagnostic;
  }

  /** False for a warning. */
  public boolean isError() {
    return diagnostic.isError();
  }

  /** The file or the option that is at fault; empty if there is none. */
  public String file() {
    return diagnostic.file();
  }

  /** The line, from 1; 0 if there is none. */
  public int line() {
    return diagnostic.line();
  }

  /** The column in code points, from 1; 0 if there is none. */
  public int column() {
    return diagnostic.column();
  }

  /** The cause, without the place. */
  public String message() {
    return diagnostic.message();
  }

  /** {@code file:line:column: error: message}, and below it the line with a caret. */
  @Override
  public String toString() {
    return diagnostic.render();
  }
}
