package graft.api;

import graft.internal.contracts.monitor.Disagreement;
import graft.internal.interpreter.report.DisagreementText;
import graft.internal.interpreter.report.Phrases;

/**
 * A computed precondition has disagreed with an execution. This is a fault of Graft's own, and
 * there is no verdict. The message ends in a {@code .graft} text that repeats it.
 */
public final class CrossCheckException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CrossCheckException(Disagreement fault) {
    super(Phrases.captured(out -> DisagreementText.write(fault, out)), fault);
  }
}
