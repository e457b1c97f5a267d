package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.run.Trace;
import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A violation as a part of any answer, in text and JSON. */
public final class ViolationReport {
  private ViolationReport() {}

  /** "ensures of main is violated". */
  public static String headline(Contract contract) {
    return contract.kind().keyword() + " of " + Phrases.name(contract.program()) + " is violated";
  }

  static void text(ExplainedViolation explained, PrintStream out, String indent) {
    Contract contract = explained.violation().contract();
    Trace trace = explained.violation().trace();
    String place = Phrases.place(contract.location());
    String text = Phrases.quote(contract.location().text());
    out.println(indent + place + ": " + headline(contract) + ": " + text);
    String inner = indent + "  ";
    out.println(inner + "input: " + ItemText.abridged(trace.input()));
    if (!trace.steps().isEmpty()) {
      TraceText.abridged(trace, out, inner);
      out.println(inner + "graph: " + ItemText.abridged(explained.graph()));
    }
    ExplanationText.write(explained.explanation(), out, inner);
  }

  static void write(JsonGenerator json, @Nullable ExplainedViolation explained) throws IOException {
    if (explained == null) {
      json.writeNullField("violation");
      return;
    }
    Contract contract = explained.violation().contract();
    json.writeObjectFieldStart("violation");
    json.writeStringField("kind", contract.kind().keyword());
    json.writeStringField("program", contract.program());
    json.writeStringField("file", contract.location().file());
    json.writeNumberField("line", contract.location().line());
    Json.graph(json, "input", explained.violation().trace().input());
    TraceJson.write(explained.violation().trace(), json);
    Json.graph(json, "graph", explained.graph());
    ExplanationJson.write(explained.explanation(), json);
    json.writeEndObject();
  }
}
