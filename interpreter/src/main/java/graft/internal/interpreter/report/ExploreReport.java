package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.formats.json.JsonGraphs;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Program;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code explore}. */
public record ExploreReport(
    Program program,
    Exploration exploration,
    @Nullable ExplainedViolation explained,
    MonitorSummary monitoring)
    implements Answer {
  @Override
  public @Nullable String stopReason() {
    return exploration.stopReason();
  }

  @Override
  public void text(PrintStream out, boolean brief) {
    List<HostGraph> results = exploration.results();
    for (int i = 0; !brief && i < results.size(); i++) {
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
    out.println(explained == null ? head + "; " + monitoring.summary(program, complete) : head);
    out.println(
        "fail: "
            + answer(exploration.fail())
            + "; bottom: "
            + answer(exploration.bottom())
            + "; may not terminate: "
            + answer(exploration.mayNotTerminate()));
    if (explained != null) {
      ViolationReport.text(explained, out, "");
    }
    if (reason != null) {
      out.println(Phrases.incomplete(reason));
    }
    monitoring.writeNotes(out, "");
  }

  private String answer(boolean found) {
    return found ? "yes" : exploration.complete() ? "no" : "unknown";
  }

  @Override
  public void json(JsonGenerator json, boolean brief) throws IOException {
    if (!brief) {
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
    monitoring.write(json);
    ViolationReport.write(json, explained);
    json.writeStringField("stopReason", exploration.stopReason());
  }
}
