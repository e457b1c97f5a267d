package graft.internal.interpreter.report.html;

import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.draw.FrameLayout;
import graft.internal.interpreter.report.RunReport;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.run.Execution;
import graft.internal.semantics.run.Trace;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of {@code run}: the verdict, and then the violation, the trace, or input and result. */
final class RunPage {
  private static final int MOST_CHANGES = 6;

  private RunPage() {}

  static void write(Html html, RunReport report, @Nullable HostGraph input) {
    Execution execution = report.execution();
    ExplainedViolation explained = report.explained();
    if (explained != null) {
      Page.violated(html, explained, Page.notes(report.monitoring().notes()));
      Page.violation(html, explained);
      return;
    }
    List<String> lines = Html.lines(out -> report.summary(out, false));
    VerdictStyle style =
        execution.outcome() == Execution.Outcome.GRAPH ? VerdictStyle.GOOD : VerdictStyle.OPEN;
    style.verdict(html, lines.get(0), null, lines.subList(1, lines.size()));

    Trace trace = execution.trace();
    HostGraph start = trace != null ? trace.input() : input;
    HostGraph end = report.graph();
    String title = execution.outcome() == Execution.Outcome.GRAPH ? "Result" : "Graph at the limit";
    html.open("section").open("div class='pair'");
    if (start != null && end != null) {
      compare(html, start, title, end);
    } else if (start != null) {
      Page.graph(html, "Input", start);
    } else if (end != null) {
      Page.graph(html, title, end);
    }
    html.close().close();
    if (trace != null && !trace.steps().isEmpty()) {
      html.open("section").element("h2", "Trace");
      TraceStepper.write(
          html,
          trace,
          (graph, excerpt) ->
              new TraceFrames.Frame(
                  "After the last step", List.of(GraphExcerpt.size(graph)), excerpt));
      html.close();
    }
  }

  /** Side by side on one layout, in which a node keeps its place. */
  private static void compare(Html html, HostGraph input, String title, HostGraph result) {
    GraphExcerpt before = GraphExcerpt.around(input, changed(input, result), "some changes");
    GraphExcerpt after = GraphExcerpt.around(result, changed(result, input), "some changes");
    FrameLayout layout = FrameLayout.of(List.of(before.diagram(), after.diagram()));
    before.write(html.card("", "Input", GraphExcerpt.size(input)), () -> layout);
    after.write(html.close().card("", title, GraphExcerpt.size(result)), () -> layout);
    html.close();
  }

  /** The first nodes that the other graph lacks, or has with another label or degree. */
  private static List<Integer> changed(HostGraph graph, HostGraph other) {
    ItemSet nodes = graph.nodes();
    return IntStream.iterate(nodes.next(0), node -> node >= 0, node -> nodes.next(node + 1))
        .filter(
            node ->
                node >= other.nodeLimit()
                    || !other.nodes().contains(node)
                    || graph.nodeLabel(node) != other.nodeLabel(node)
                    || graph.inDegree(node) != other.inDegree(node)
                    || graph.outDegree(node) != other.outDegree(node))
        .limit(MOST_CHANGES)
        .boxed()
        .toList();
  }
}
