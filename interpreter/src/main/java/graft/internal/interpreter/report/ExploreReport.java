package graft.internal.interpreter.report;

import graft.internal.interpreter.formats.json.JsonGraphs;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Program;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code explore}. */
public record ExploreReport(
    Program program,
    Exploration exploration,
    @Nullable ExplainedViolation finding,
    MonitorSummary checks) {
  public void text(PrintStream out, boolean withGraphs) {
    List<HostGraph> results = exploration.results();
    for (int i = 0; withGraphs && i < results.size(); i++) {
      HostGraph graph = results.get(i);
      out.println("result " + (i + 1) + ":");
      out.print(
          (graph.nodeCount() == 0 ? "// the empty graph" : Printer.graph(graph).strip()).indent(2));
    }
    String reason = exploration.stopReason();
    boolean complete = exploration.complete();
    String head =
        Phrases.name(program.name())
            + ": "
            + Phrases.count(exploration.resultCount(), "result")
            + (complete ? " up to isomorphism" : " so far")
            + "; "
            + Phrases.count(exploration.states(), "state");
    out.println(finding == null ? head + "; " + checks.summary(program, complete) : head);
    out.println(
        "fail: "
            + answer(exploration.fail())
            + "; bottom: "
            + answer(exploration.bottom())
            + "; may not terminate: "
            + answer(exploration.mayNotTerminate()));
    if (finding != null) {
      finding.text(out, "");
    }
    if (reason != null) {
      out.println(Reports.incomplete(reason));
    }
    checks.writeNotes(out, "");
  }

  private String answer(boolean found) {
    return found ? "yes" : exploration.complete() ? "no" : "unknown";
  }

  public void json(PrintStream out, boolean withGraphs) {
    Json.document(
        out,
        json -> {
          if (withGraphs) {
            json.writeArrayFieldStart("results");
            for (HostGraph graph : exploration.results()) {
              JsonGraphs.write(graph, json);
            }
            json.writeEndArray();
          }
          json.writeNumberField("resultCount", exploration.resultCount());
          json.writeBooleanField("fail", exploration.fail());
          json.writeBooleanField("bottom", exploration.bottom());
          json.writeBooleanField("mayNotTerminate", exploration.mayNotTerminate());
          json.writeBooleanField("complete", exploration.complete());
          json.writeNumberField("states", exploration.states());
          checks.write(json);
          ExplainedViolation.write(json, finding);
          json.writeStringField("stopReason", exploration.stopReason());
        });
  }
}
