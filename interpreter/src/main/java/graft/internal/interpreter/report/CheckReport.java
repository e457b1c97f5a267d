package graft.internal.interpreter.report;

import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.frontend.Words;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.Label;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code check}. It claims nothing about graphs that were not tried.
 *
 * @param scope the inputs, in words
 */
public record CheckReport(String scope, Monitor.Mode mode, List<Triple> triples) {
  /** The verdict on one program, and the explanation if it is "violated". */
  public record Triple(TripleResult result, @Nullable ExplainedViolation finding) {}

  /** "at most 4 nodes and 4 edges (…)". */
  public static String describe(Bound bound) {
    return "at most "
        + Phrases.count(bound.nodes(), "node")
        + " and "
        + Phrases.count(bound.edges(), "edge")
        + (bound.simple() ? ", without" : ", with")
        + " loops and parallel edges\nlabels: "
        + labels(bound.nodeLabels())
        + " on nodes; "
        + labels(bound.edgeLabels())
        + " on edges";
  }

  private static String labels(List<Label> labels) {
    return Diagnostic.printable(Phrases.list(labels.stream().map(Words::label).toList()));
  }

  public void text(PrintStream out) {
    out.println("inputs: " + scope);
    for (Triple triple : triples) {
      TripleResult result = triple.result();
      out.println(Phrases.name(result.program().name()) + ": " + verdict(result));
      ExplainedViolation finding = triple.finding();
      if (finding != null) {
        finding.text(out, "  ");
      }
      String reason = result.stopReason();
      if (reason != null) {
        out.println("  " + Reports.incomplete(reason));
      }
      checks(result).writeNotes(out, "  ");
    }
  }

  public String verdict(TripleResult result) {
    String tried = Phrases.count(result.tried(), "graph") + " tried";
    String met =
        result.program().requires().isEmpty()
            ? "the " + tried
            : result.inputs() + " of the " + tried + " (those that meet its requires)";
    String crossChecks =
        mode == Monitor.Mode.ON
            ? ""
            : "; " + Phrases.count(result.wlpChecks(), "wlp cross-check") + " agreed";
    return switch (result.verdict()) {
      case HOLDS -> "holds on " + met + crossChecks;
      case VIOLATED -> "violated";
      case VACUOUS -> "vacuous: none of the " + tried + " meets its requires";
      case UNKNOWN -> "unknown: no violation found so far, on " + met;
    };
  }

  private MonitorSummary checks(TripleResult result) {
    return new MonitorSummary(mode, result.wlpChecks(), result.notes());
  }

  public void json(PrintStream out) {
    Json.document(
        out,
        json -> {
          json.writeArrayFieldStart("triples");
          for (Triple triple : triples) {
            TripleResult result = triple.result();
            json.writeStartObject();
            json.writeStringField("program", result.program().name());
            json.writeStringField("verdict", result.verdict().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("inputs", result.inputs());
            json.writeNumberField("tried", result.tried());
            checks(result).write(json);
            ExplainedViolation.write(json, triple.finding());
            json.writeStringField("stopReason", result.stopReason());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
