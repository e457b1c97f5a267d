package graft.internal.interpreter.report;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Execution;
import graft.internal.semantics.program.Execution.Outcome;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Trace;
import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The answer of {@code run}. */
public record RunReport(
    Program program, Execution execution, @Nullable Finding finding, Checks checks) {
  /** The result, or the graph at the moment when a limit was reached. */
  public @Nullable HostGraph graph() {
    Outcome outcome = execution.outcome();
    return outcome == Outcome.GRAPH || outcome == Outcome.LIMIT ? execution.graph() : null;
  }

  /** Everything but the result graph. */
  public void text(PrintStream out, boolean quiet) {
    Trace trace = execution.trace();
    if (trace != null) {
      TraceText.whole(trace, out);
    }
    String name = Phrases.name(program.name());
    String reason = execution.stopReason();
    String work = Phrases.count(execution.steps(), "step");
    if (finding != null) {
      finding.text(out, "");
    } else if (reason != null) {
      out.println(name + ": " + Reports.incomplete(reason));
      out.println("the graph is the one after " + work + "; " + checks.summary(program, false));
    } else if (execution.outcome() == Outcome.FAIL) {
      out.println(name + ": ended in fail after " + work + "; " + checks.summary(program, true));
    } else if (!quiet) {
      out.println(name + ": " + work + "; " + checks.summary(program, true));
    }
    checks.writeNotes(out, "");
  }

  public void json(PrintStream out) {
    Json.document(
        out,
        json -> {
          json.writeStringField("outcome", execution.outcome().name().toLowerCase(Locale.ROOT));
          Json.graph(json, "graph", graph());
          json.writeNumberField("steps", execution.steps());
          checks.write(json);
          Finding.write(json, finding);
          json.writeStringField("stopReason", execution.stopReason());
          Trace trace = execution.trace();
          if (trace != null) {
            TraceJson.write(trace, json);
          }
        });
  }
}
