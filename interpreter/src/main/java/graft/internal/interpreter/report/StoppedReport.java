package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;

/** The answer of a job that was stopped before it had any result. */
public record StoppedReport(String stopReason) implements Answer {
  @Override
  public void text(PrintStream out, boolean brief) {
    out.println(Phrases.incomplete(stopReason));
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    json.writeStringField("outcome", "limit");
    json.writeBooleanField("complete", false);
    json.writeStringField("stopReason", stopReason);
  }
}
