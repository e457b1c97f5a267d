package graft.internal.interpreter.report.html;

import graft.internal.interpreter.report.Finding;
import graft.internal.interpreter.report.RunReport;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Execution;
import graft.internal.semantics.program.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of {@code run}: the verdict, and then the violation, the trace, or input and result. */
final class RunPage {
  private RunPage() {}

  static void write(Html html, RunReport report, @Nullable HostGraph input) {
    Execution execution = report.execution();
    Finding finding = report.finding();
    if (finding != null) {
      Page.violated(html, finding, Page.notes(report.checks().notes()));
      Page.violation(html, finding);
      return;
    }
    Execution untraced =
        new Execution(
            execution.outcome(),
            execution.graph(),
            execution.steps(),
            null,
            null,
            execution.stopReason());
    List<String> lines =
        Html.lines(
            out ->
                new RunReport(report.program(), untraced, null, report.checks()).text(out, false));
    Tone tone = execution.outcome() == Execution.Outcome.GRAPH ? Tone.GOOD : Tone.OPEN;
    tone.verdict(html, lines.get(0), null, lines.subList(1, lines.size()));

    Trace trace = execution.trace();
    HostGraph start = trace != null ? trace.input() : input;
    HostGraph end = report.graph();
    String title = execution.outcome() == Execution.Outcome.GRAPH ? "Result" : "Graph at the limit";
    html.open("section").open("div class='pair'");
    if (start != null) {
      Page.graph(html, "Input", start);
    }
    if (end != null) {
      Page.graph(html, title, end);
    }
    html.close().close();
    if (trace != null && !trace.steps().isEmpty()) {
      html.open("section").element("h2", "Trace");
      Stepper.write(
          html,
          trace,
          graph ->
              new Film.Frame(
                  "After the last step", List.of(View.size(graph)), View.of(graph, List.of())));
      html.close();
    }
  }
}
