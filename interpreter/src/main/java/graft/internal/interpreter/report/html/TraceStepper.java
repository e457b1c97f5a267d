package graft.internal.interpreter.report.html;

import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.draw.Diagram;
import graft.internal.interpreter.draw.Emphasis;
import graft.internal.interpreter.draw.FrameLayout;
import graft.internal.interpreter.draw.Pictures;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.ViolationReport;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.satisfaction.explain.Explanation;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes a trace as a row of frames, which the script shows one at a time. Frames share a layout,
 * so that nodes stay in place, for as long as all their items fit into one picture.
 */
final class TraceStepper {
  private static final int MOST_NODES = 80;
  private static final int MOST_EDGES = FrameLayout.MOST_EDGES;
  private static final int MOST_RULES = 12;

  private TraceStepper() {}

  static String place(ExplainedViolation explained) {
    Location location = explained.violation().contract().location();
    return Phrases.place(location) + ": " + Phrases.quote(location.text());
  }

  static void violation(Html html, ExplainedViolation explained) {
    String headline = ViolationReport.headline(explained.violation().contract());
    html.open("p").text(headline + ": ").element("code", place(explained)).close();
    counterexample(html, explained.violation().trace(), explained.explanation());
  }

  static void counterexample(Html html, Trace trace, @Nullable Explanation explanation) {
    String title =
        trace.steps().isEmpty() ? "The offending graph is the input" : "The offending graph";
    write(
        html,
        trace,
        (graph, plain) ->
            new TraceFrames.Frame(
                title,
                Highlights.reasons(explanation),
                Highlights.excerpt(graph, explanation, plain)));
  }

  static void write(
      Html html, Trace trace, BiFunction<HostGraph, GraphExcerpt, TraceFrames.Frame> ending) {
    List<TraceFrames.Frame> frames = TraceFrames.of(trace, ending);
    int lastHidden = TraceFrames.lastHidden(trace);
    if (lastHidden > 0) {
      html.note(
          "The trace has %s steps. Steps %s to %s are left out; --json has them."
              .formatted(trace.steps().size(), TraceFrames.FIRST_SHOWN + 1, lastHidden));
    }
    html.open("div class='stepper'").open("div class='frames'");
    int start = 0;
    while (start < frames.size()) {
      List<TraceFrames.Frame> scene = scene(frames.subList(start, frames.size()));
      FrameLayout layout =
          FrameLayout.of(
              html.isFull()
                  ? List.of()
                  : scene.stream().map(frame -> frame.excerpt().diagram()).toList());
      for (int i = 0; i < scene.size(); i++) {
        TraceFrames.Frame frame = scene.get(i);
        html.open("figure class='frame'").open("figcaption").element("b", frame.title()).close();
        frame.excerpt().write(html, () -> layout);
        if (i == 0 && start > 0) {
          html.note("The picture is laid out anew from here on.");
        }
        html.listing(frame.caption()).close();
      }
      start += scene.size();
    }
    html.close().close();
    legend(html, frames);
    rules(html, trace);
  }

  /** The first frames that fit into one picture. */
  private static List<TraceFrames.Frame> scene(List<TraceFrames.Frame> frames) {
    Set<String> nodes = new HashSet<>();
    Set<String> edges = new HashSet<>();
    for (int i = 0; i < frames.size(); i++) {
      Diagram diagram = frames.get(i).excerpt().diagram();
      int known = nodes.size() + edges.size();
      diagram.nodes().forEach(node -> nodes.add(node.key()));
      diagram.edges().forEach(edge -> edges.add(edge.key()));
      boolean grew = nodes.size() + edges.size() > known;
      if (i > 0 && grew && (nodes.size() > MOST_NODES || edges.size() > MOST_EDGES)) {
        return frames.subList(0, i);
      }
    }
    return frames;
  }

  private static void legend(Html html, List<TraceFrames.Frame> frames) {
    Set<Emphasis> used = EnumSet.noneOf(Emphasis.class);
    for (TraceFrames.Frame frame : frames) {
      frame.excerpt().diagram().nodes().forEach(node -> used.add(node.emphasis()));
      frame.excerpt().diagram().edges().forEach(edge -> used.add(edge.emphasis()));
    }
    used.remove(Emphasis.NONE);
    html.open("div class='legend'");
    for (Emphasis emphasis : used) {
      GraphExcerpt.sample(html, Mark.UNMARKED, false, emphasis, emphasis.word());
    }
    html.close();
  }

  private static void rules(Html html, Trace trace) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    trace.steps().forEach(step -> rules.putIfAbsent(step.rule().name(), step.rule()));
    if (rules.isEmpty()) {
      return;
    }
    html.open("details").element("summary", "The rules of these steps");
    html.picture(() -> Pictures.rules(rules.values().stream().limit(MOST_RULES).toList()));
    if (rules.size() > MOST_RULES) {
      html.note("The first " + MOST_RULES + " of " + rules.size() + " rules.");
    }
    html.close();
  }
}
