package graft.api;

import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.StoppedReport;

/**
 * A limit, a cancellation or the end of memory has stopped a call that has no partial result to
 * give, such as {@code wlp}. It says nothing about the answer.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** The reason completes "stopped: …". */
  public LimitException(String reason) {
    super(Phrases.incomplete(reason));
    this.reason = reason;
  }

  /** Says that there is no answer, and why, as text or JSON. */
  public Report report() {
    return new Report(new StoppedReport(reason));
  }
}
