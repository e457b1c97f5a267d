package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.satisfaction.incremental.Evaluators;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why an invariant is too weak: a graph that it admits, at most one step, and the goal that is then
 * false.
 *
 * @param explanation absent if a limit was reached on the way to it
 */
public record InductionCounterexample(
    SideCondition side, Trace trace, HostGraph graph, @Nullable Explanation explanation) {
  static InductionCounterexample of(
      ProofResult.WeakInvariant weak, MatcherKind matcher, Budget budget) {
    SideCondition side = weak.sideCondition();
    Trace trace =
        new Trace(weak.counterexample(), weak.step() == null ? List.of() : List.of(weak.step()));
    HostGraph graph = trace.result();
    try {
      Explainer explainer = new Explainer(Evaluators.of(graph, matcher, budget));
      return new InductionCounterexample(side, trace, graph, explainer.explain(goal(side, trace)));
    } catch (LimitReached | Overflow | OutOfMemoryError e) {
      return new InductionCounterexample(side, trace, graph, null);
    }
  }

  public static Condition goal(SideCondition side, Trace trace) {
    return trace.steps().isEmpty() ? side.conclusion() : side.goal();
  }

  void text(Abbreviations glossary, PrintStream out, String indent) {
    out.println(
        indent
            + "No run was found that breaks a contract, but an invariant admits a graph on which the proof fails.");
    out.println(
        indent
            + Diagnostic.printable(
                ProofText.purpose(side, glossary)
                    + ", this is false: "
                    + glossary.implication(side)));
    String inner = indent + "  ";
    out.println(inner + "graph: " + ItemText.abridged(trace.input()));
    if (!trace.steps().isEmpty()) {
      TraceText.abridged(trace, out, inner);
      out.println(inner + "afterwards: " + ItemText.abridged(graph));
    }
    out.println(
        inner
            + "this should hold, and does not: "
            + Diagnostic.printable(glossary.of(goal(side, trace))));
    if (explanation != null) {
      ExplanationText.write(explanation, out, inner);
    }
  }

  void write(Abbreviations glossary, JsonGenerator json) throws IOException {
    json.writeStartObject();
    Json.graph(json, "input", trace.input());
    TraceJson.write(trace, json);
    Json.graph(json, "graph", graph);
    json.writeStringField("goal", glossary.of(goal(side, trace)));
    ExplanationJson.write(explanation, json);
    json.writeEndObject();
  }
}
