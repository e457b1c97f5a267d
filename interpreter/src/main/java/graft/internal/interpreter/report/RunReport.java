package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.print.CommandText;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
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
import org.jspecify.annotations.Nullable;

/** The answer of {@code run}. */
public record RunReport(
    Program program,
    Execution execution,
    @Nullable ExplainedViolation explained,
    MonitorSummary monitoring)
    implements Answer {
  /** Writing a graph that has filled a large heap takes minutes, nearly all of them collecting. */
  private static final int MOST_ITEMS_IN_FULL_HEAP = 1_000_000;

  /** The result, or the graph at the moment when a limit was reached. */
  public @Nullable HostGraph graph() {
    Outcome outcome = execution.outcome();
    return outcome == Outcome.GRAPH || outcome == Outcome.LIMIT ? execution.graph() : null;
  }

  @Override
  public @Nullable String stopReason() {
    return execution.stopReason();
  }

  /** Everything but the result graph. */
  @Override
  public void text(PrintStream out, boolean brief) {
    Trace trace = execution.trace();
    if (trace != null) {
      TraceText.whole(trace, out);
    }
    summary(out, brief);
  }

  /** The text without the trace. */
  public void summary(PrintStream out, boolean brief) {
    String name = Phrases.name(program.name());
    String reason = execution.stopReason();
    Command.Apply failed = execution.failed();
    String work = Phrases.count(execution.steps(), "step");
    if (explained != null) {
      ViolationReport.text(explained, out, "");
    } else if (reason != null) {
      out.println(name + ": " + Phrases.incomplete(reason));
      out.println("the graph is the one after " + work + "; " + contracts());
    } else if (failed != null) {
      out.println(name + ": ended in fail after " + work + "; " + contracts());
      Location place = failed.location();
      out.println(Phrases.place(place) + ":" + place.column() + ": " + cause(failed));
    } else if (!brief) {
      out.println(name + ": " + work + "; " + contracts());
    }
    monitoring.writeNotes(out, "");
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    json.writeStringField("outcome", Json.word(execution.outcome()));
    Json.graph(json, "graph", fillsTheHeap() ? null : graph());
    json.writeNumberField("steps", execution.steps());
    monitoring.write(json);
    ViolationReport.write(json, explained);
    writeFailure(json);
    json.writeStringField("stopReason", execution.stopReason());
    Trace trace = execution.trace();
    if (trace != null) {
      TraceJson.write(trace, json);
    }
  }

  private boolean fillsTheHeap() {
    HostGraph graph = execution.graph();
    return Budget.OUT_OF_MEMORY.equals(stopReason())
        && (long) graph.nodeCount() + graph.edgeCount() > MOST_ITEMS_IN_FULL_HEAP;
  }

  /** What became of the contracts, in a run without a violation. */
  private String contracts() {
    Contract untraced = execution.untraced();
    if (untraced == null) {
      return monitoring.summary(program, execution.stopReason() == null);
    }
    return "the "
        + untraced.kind().keyword()
        + " of "
        + Phrases.name(untraced.program())
        + " is false there, but the steps are too many to retrace";
  }

  /** The names of its rules, in the order written. */
  public static List<String> rules(Command.Apply command) {
    return command.rules().stream().map(Rule::name).toList();
  }

  private static String cause(Command.Apply failed) {
    String command = Phrases.quote(CommandText.ruleSet(failed));
    return switch (failed.rules().size()) {
      case 0 -> "the command fail was reached";
      case 1 -> "the rule " + command + " failed: it does not apply";
      default -> "the rule set " + command + " failed: none of its rules applies";
    };
  }

  private void writeFailure(JsonGenerator json) throws IOException {
    Command.Apply failed = execution.failed();
    if (failed == null) {
      json.writeNullField("failure");
      return;
    }
    json.writeObjectFieldStart("failure");
    json.writeStringField("command", CommandText.ruleSet(failed));
    Json.strings(json, "rules", rules(failed));
    json.writeStringField("file", failed.location().file());
    json.writeNumberField("line", failed.location().line());
    json.writeNumberField("column", failed.location().column());
    json.writeEndObject();
  }
}
