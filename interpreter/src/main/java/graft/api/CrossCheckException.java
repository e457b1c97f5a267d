package graft.api;

import graft.internal.contracts.monitor.Disagreement;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * A computed precondition has disagreed with an execution. This is a fault of Graft's own, and
 * there is no verdict. The message ends in a {@code .graft} text that repeats it.
 */
public final class CrossCheckException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CrossCheckException(Disagreement fault) {
    super(describe(fault), fault);
  }

  private static String describe(Disagreement fault) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    graft.internal.interpreter.report.DisagreementText.write(
        fault, new PrintStream(text, true, StandardCharsets.UTF_8));
    return text.toString(StandardCharsets.UTF_8);
  }
}
