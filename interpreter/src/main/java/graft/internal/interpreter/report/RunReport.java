package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.interpreter.print.CommandText;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.Execution;
import graft.internal.semantics.run.Execution.Outcome;
import graft.internal.semantics.run.Trace;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The answer of {@code run}. */
public record RunReport(
    Program program,
    Execution execution,
    @Nullable ExplainedViolation finding,
    MonitorSummary checks) {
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
    Command.Apply failed = execution.failed();
    String work = Phrases.count(execution.steps(), "step");
    if (finding != null) {
      finding.text(out, "");
    } else if (reason != null) {
      out.println(name + ": " + Reports.incomplete(reason));
      out.println("the graph is the one after " + work + "; " + contracts());
    } else if (failed != null) {
      out.println(name + ": ended in fail after " + work + "; " + contracts());
      Location place = failed.location();
      out.println(Phrases.place(place) + ":" + place.column() + ": " + cause(failed));
    } else if (!quiet) {
      out.println(name + ": " + work + "; " + contracts());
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
          ExplainedViolation.write(json, finding);
          writeFailure(json);
          json.writeStringField("stopReason", execution.stopReason());
          Trace trace = execution.trace();
          if (trace != null) {
            TraceJson.write(trace, json);
          }
        });
  }

  /** What became of the contracts, in a run without a finding. */
  public String contracts() {
    Contract untraced = execution.untraced();
    if (untraced == null) {
      return checks.summary(program, execution.stopReason() == null);
    }
    return "the "
        + untraced.kind().keyword()
        + " of "
        + Phrases.name(untraced.program())
        + " is false there, but the steps are too many to retrace";
  }

  /** The command in the language's notation. */
  public static String text(Command.Apply command) {
    return CommandText.of(command, condition -> "");
  }

  /** The names of its rules, in the order written. */
  public static List<String> rules(Command.Apply command) {
    return command.rules().stream().map(Rule::name).toList();
  }

  private static String cause(Command.Apply failed) {
    String command = Phrases.quote(text(failed));
    return switch (failed.rules().size()) {
      case 0 -> "the command fail was reached";
      case 1 -> "the rule " + command + " failed: it does not apply";
      default -> "the rule set " + command + " failed: none of its rules applies";
    };
  }

  private void writeFailure(JsonGenerator json) throws IOException {
    Command.Apply failed = execution.failed();
    json.writeFieldName("failure");
    if (failed == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("command", text(failed));
    Json.strings(json, "rules", rules(failed));
    json.writeStringField("file", failed.location().file());
    json.writeNumberField("line", failed.location().line());
    json.writeNumberField("column", failed.location().column());
    json.writeEndObject();
  }
}
