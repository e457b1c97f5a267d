package graft.internal.interpreter.report;

import java.io.PrintStream;

/** The answers that are too small for a record of their own. */
public final class Reports {
  private Reports() {}

  /** The line that marks every answer that a limit has cut short. */
  public static String incomplete(String reason) {
    return "incomplete, stopped: " + reason;
  }

  /** The JSON answer of a job that was stopped before it had any result. */
  public static void stopped(String reason, PrintStream out) {
    Json.document(
        out,
        json -> {
          json.writeStringField("outcome", "limit");
          json.writeBooleanField("complete", false);
          json.writeStringField("stopReason", reason);
        });
  }
}
