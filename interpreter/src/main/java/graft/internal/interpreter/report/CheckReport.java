package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.Label;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code check}. It claims nothing about graphs that were not tried.
 *
 * @param scope the inputs, in words
 */
public record CheckReport(String scope, Monitor.Mode mode, List<Triple> triples) implements Answer {
  /** The verdict on one program, and the explanation if it is "violated". */
  public record Triple(TripleResult result, @Nullable ExplainedViolation explained) {}

  /** "at most 4 nodes and 4 edges (…)". */
  public static String describe(Bound bound) {
    return "at most "
        + Phrases.size(bound.nodes(), bound.edges())
        + (bound.simple() ? ", without" : ", with")
        + " loops and parallel edges\nlabels: "
        + labels(bound.nodeLabels())
        + " on nodes; "
        + labels(bound.edgeLabels())
        + " on edges";
  }

  private static String labels(List<Label> labels) {
    return Diagnostic.printable(Phrases.list(labels.stream().map(Spelling::label).toList()));
  }

  @Override
  public @Nullable String stopReason() {
    for (Triple triple : triples) {
      if (triple.result().stopReason() != null) {
        return triple.result().stopReason();
      }
    }
    return null;
  }

  @Override
  public void text(PrintStream out, boolean brief) {
    out.println("inputs: " + scope);
    for (Triple triple : triples) {
      TripleResult result = triple.result();
      out.println(Phrases.name(result.program().name()) + ": " + verdict(result));
      ExplainedViolation explained = triple.explained();
      if (explained != null) {
        ViolationReport.text(explained, out, "  ");
      }
      String reason = result.stopReason();
      if (reason != null) {
        out.println("  " + Phrases.incomplete(reason));
      }
      monitoring(result).writeNotes(out, "  ");
    }
  }

  public String verdict(TripleResult result) {
    String tried = Phrases.count(result.tried(), "graph") + " tried";
    String met =
        result.program().requires().isEmpty()
            ? "the " + tried
            : result.inputs() + " of the " + tried + " (those that meet its requires)";

    return switch (result.verdict()) {
      case HOLDS -> "holds on " + met + monitoring(result).agreed();
      case VIOLATED -> "violated";
      case VACUOUS -> "vacuous: none of the " + tried + " meets its requires";
      case UNKNOWN -> "unknown: no violation found so far, on " + met;
    };
  }

  private MonitorSummary monitoring(TripleResult result) {
    return new MonitorSummary(mode, result.wlpChecks(), result.notes());
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    json.writeArrayFieldStart("triples");
    for (Triple triple : triples) {
      TripleResult result = triple.result();
      json.writeStartObject();
      json.writeStringField("program", result.program().name());
      json.writeStringField("verdict", Json.word(result.verdict()));
      json.writeNumberField("inputs", result.inputs());
      json.writeNumberField("tried", result.tried());
      monitoring(result).write(json);
      ViolationReport.write(json, triple.explained());
      json.writeStringField("stopReason", result.stopReason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
