package graft.internal.interpreter.report.html;

import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.report.Abbreviations;
import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.EvalReport;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.ProveReport;
import graft.internal.interpreter.report.RunReport;
import graft.internal.interpreter.report.ViolationReport;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.StateGraph;
import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a command as one self-contained HTML page: the verdicts first, in the words of the
 * text report, and then the pictures. Whatever is cut to keep the page small is said to be.
 */
public final class Page {
  /** How many states to ask of {@link Explorer#exploreWithStates}. */
  public static final int MOST_STATES = 100;

  private static final int MOST_RESULTS = 60;
  private static final int MOST_VALUES = 200;
  private static final int MOST_PICTURED_VALUES = 40;

  private Page() {}

  /** The input is the graph before the run. Without it, only a trace or a violation shows one. */
  public static String of(RunReport report, @Nullable HostGraph input) {
    Html html = new Html();
    RunPage.write(html, report, input);
    return Document.of("graft run: " + Phrases.name(report.program().name()), html);
  }

  public static String of(ExploreReport report, HostGraph input, @Nullable StateGraph states) {
    Html html = new Html();
    Exploration exploration = report.exploration();
    ExplainedViolation explained = report.explained();
    if (explained != null) {
      violated(html, explained, List.of());
    }
    List<String> lines = Html.lines(out -> report.text(out, true));
    List<String> details = new ArrayList<>(lines.subList(1, explained == null ? lines.size() : 2));
    if (explained != null) {
      details.addAll(notes(report.monitoring().notes()));
    }
    (exploration.complete() ? VerdictStyle.GOOD : VerdictStyle.OPEN)
        .verdict(html, lines.get(0), null, details);
    if (explained != null) {
      violation(html, explained);
    }
    List<HostGraph> results = exploration.results();
    html.open("section")
        .element("h2", exploration.complete() ? "Input and outcomes" : "Input and outcomes so far");
    noteCut(html, MOST_RESULTS, results.size(), "results");
    if (!results.isEmpty()) {
      html.note("Results are up to isomorphism, so their ids are not those of the input.");
    }
    graph(html.open("div class='gallery'"), "Input", input);
    for (int i = 0; i < Math.min(results.size(), MOST_RESULTS); i++) {
      graph(html, "Result " + (i + 1), results.get(i));
    }
    if (exploration.fail()) {
      html.card("", "fail", "").note("Some run ends in fail.").close();
    }
    if (exploration.bottom()) {
      html.card("", "⊥", "bottom").note("Some run diverges or gets stuck.").close();
    }
    html.close().close();
    if (states != null && !states.states().isEmpty()) {
      new StateMap(states).write(html);
    }
    return Document.of("graft explore: " + Phrases.name(report.program().name()), html);
  }

  /** The graph of each value stands at the same index; that of an unknown value is not read. */
  public static String of(EvalReport report, List<HostGraph> graphOfEachValue) {
    Html html = new Html();
    List<EvalReport.Value> values = report.values();
    // Where some are cut, a false value must not be among them for the sake of a true one.
    List<VerdictStyle> order = List.of(VerdictStyle.BAD, VerdictStyle.OPEN, VerdictStyle.GOOD);
    List<Integer> ranked =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(Comparator.comparing(i -> order.indexOf(style(values.get(i)))))
            .limit(MOST_VALUES)
            .toList();
    List<Integer> pictured =
        ranked.stream()
            .filter(i -> values.get(i).explanation() != null)
            .limit(MOST_PICTURED_VALUES)
            .toList();
    if (report.stopReason() != null) {
      VerdictStyle.OPEN.verdict(html, Phrases.incomplete(report.stopReason()), null, List.of());
    }
    long unknown = count(values, VerdictStyle.OPEN);
    long wrong = count(values, VerdictStyle.BAD);
    html.note(
        wrong + " false, " + unknown + " unknown, " + count(values, VerdictStyle.GOOD) + " true.");
    html.open("div class='verdicts'");
    for (int i : ranked) {
      style(values.get(i))
          .verdict(
              html, values.get(i).headline(), pictured.contains(i) ? "v" + i : null, List.of());
    }
    html.close();
    noteCut(html, MOST_VALUES, values.size(), "values");
    html.open("section").element("h2", "Offending items and witnesses");
    noteCut(html, MOST_PICTURED_VALUES, values.size() - unknown, "pictures");
    html.open("div class='pair'");
    for (int i : pictured) {
      EvalReport.Value value = values.get(i);
      HostGraph graph = graphOfEachValue.get(i);
      html.card("v" + i, value.headline(), GraphExcerpt.size(graph));
      Highlights.excerpt(graph, value.explanation(), GraphExcerpt.of(graph)).write(html);
      html.listing(Highlights.reasons(value.explanation())).close();
    }
    return Document.of("graft eval", html.close().close());
  }

  public static String of(CheckReport report) {
    Html html = new Html();
    List<CheckReport.Triple> triples = report.triples();
    for (int i = 0; i < triples.size(); i++) {
      TripleResult result = triples.get(i).result();
      ExplainedViolation explained = triples.get(i).explained();
      List<String> details = new ArrayList<>();
      if (explained != null) {
        details.add(TraceStepper.place(explained));
      }
      if (result.stopReason() != null) {
        details.add(Phrases.incomplete(result.stopReason()));
      }
      details.addAll(notes(result.notes()));
      VerdictStyle style =
          switch (result.verdict()) {
            case HOLDS -> VerdictStyle.GOOD;
            case VIOLATED -> VerdictStyle.BAD;
            case VACUOUS, UNKNOWN -> VerdictStyle.OPEN;
          };
      String headline = Phrases.name(result.program().name()) + ": " + report.verdict(result);
      style.verdict(html, headline, explained == null ? null : "t" + i, details);
    }
    ("inputs: " + report.scope()).lines().forEach(html::note);
    for (int i = 0; i < triples.size(); i++) {
      ExplainedViolation explained = triples.get(i).explained();
      if (explained != null) {
        html.open("section id='t" + i + "'");
        html.element("h2", Phrases.name(triples.get(i).result().program().name()) + ": violated");
        TraceStepper.violation(html, explained);
        html.close();
      }
    }
    return Document.of("graft check", html);
  }

  public static String of(ProveReport report) {
    Html html = new Html();
    List<ProveReport.Triple> triples = report.triples();
    for (int i = 0; i < triples.size(); i++) {
      VerdictStyle style =
          switch (triples.get(i).result().verdict()) {
            case PROVED -> VerdictStyle.GOOD;
            case REFUTED -> VerdictStyle.BAD;
            case BOUNDED, UNKNOWN -> VerdictStyle.OPEN;
          };
      style.verdict(html, triples.get(i).headline(), "t" + i, List.of());
    }
    Html.lines(report::summary).stream().skip(triples.size()).forEach(html::note);
    for (int i = 0; i < triples.size(); i++) {
      ProveReport.Triple triple = triples.get(i);
      new ProofSection(
              html, triple, report.abbreviations(Abbreviations.Medium.TEXT, triple), "t" + i)
          .write();
    }
    return Document.of("graft prove", html);
  }

  private static VerdictStyle style(EvalReport.Value value) {
    return value.explanation() == null
        ? VerdictStyle.OPEN
        : value.isFalse() ? VerdictStyle.BAD : VerdictStyle.GOOD;
  }

  private static long count(List<EvalReport.Value> values, VerdictStyle style) {
    return values.stream().filter(value -> style(value) == style).count();
  }

  static void violated(Html html, ExplainedViolation explained, List<String> notes) {
    List<String> details = new ArrayList<>(List.of(TraceStepper.place(explained)));
    details.addAll(notes);
    String headline = ViolationReport.headline(explained.violation().contract());
    VerdictStyle.BAD.verdict(html, headline, "violation", details);
  }

  static void violation(Html html, ExplainedViolation explained) {
    html.open("section id='violation'").element("h2", "The way to the violation");
    TraceStepper.counterexample(html, explained.violation().trace(), explained.explanation());
    html.close();
  }

  static void graph(Html html, String title, HostGraph graph) {
    GraphExcerpt.of(graph).write(html.card("", title, GraphExcerpt.size(graph)));
    html.close();
  }

  static List<String> notes(List<String> notes) {
    return notes.stream().map(note -> "note: " + note).toList();
  }

  static void noteCut(Html html, int most, long all, String things) {
    if (all > most) {
      html.note("The first " + most + " of " + all + " " + things + " are shown.");
    }
  }
}
