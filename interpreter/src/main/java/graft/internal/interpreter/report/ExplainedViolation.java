package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.satisfaction.explain.Explainer;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.satisfaction.incremental.Evaluators;
import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * A violation, with the offending graph and the reason why the contract is false of it.
 *
 * @param explanation absent if a limit was reached on the way to it
 */
public record ExplainedViolation(
    ContractViolation violation, HostGraph graph, @Nullable Explanation explanation) {
  public static ExplainedViolation of(
      ContractViolation violation, MatcherKind matcher, Budget budget) {
    HostGraph graph = violation.trace().result();
    Explanation explanation;
    try {
      explanation =
          new Explainer(Evaluators.of(graph, matcher, budget))
              .explain(violation.contract().condition());
    } catch (Overflow e) {
      throw violation.contract().blame(e);
    } catch (LimitReached | OutOfMemoryError e) {
      return new ExplainedViolation(violation, graph, null);
    }
    if (explanation.holds()) {
      throw new IllegalStateException(
          "the contract at "
              + Phrases.place(violation.contract().location())
              + " was found violated, but holds when its trace is replayed");
    }
    return new ExplainedViolation(violation, graph, explanation);
  }

  void text(PrintStream out, String indent) {
    Contract contract = violation.contract();
    Trace trace = violation.trace();
    out.println(
        indent
            + Phrases.place(contract.location())
            + ": "
            + contract.kind().keyword()
            + " of "
            + Phrases.name(contract.program())
            + " is violated: "
            + Phrases.quote(contract.location().text()));
    String inner = indent + "  ";
    out.println(inner + "input: " + ItemText.abridged(trace.input()));
    if (!trace.steps().isEmpty()) {
      TraceText.abridged(trace, out, inner);
      out.println(inner + "graph: " + ItemText.abridged(graph));
    }
    if (explanation == null) {
      out.println(inner + "a limit was reached before the reason was found");
    } else {
      ExplanationText.write(explanation, out, inner);
    }
  }

  static void write(JsonGenerator json, @Nullable ExplainedViolation finding) throws IOException {
    json.writeFieldName("violation");
    if (finding == null) {
      json.writeNull();
      return;
    }
    Contract contract = finding.violation.contract();
    json.writeStartObject();
    json.writeStringField("kind", contract.kind().keyword());
    json.writeStringField("program", contract.program());
    json.writeStringField("file", contract.location().file());
    json.writeNumberField("line", contract.location().line());
    Json.graph(json, "input", finding.violation.trace().input());
    TraceJson.write(finding.violation.trace(), json);
    Json.graph(json, "graph", finding.graph);
    ExplanationJson.write(finding.explanation, json);
    json.writeEndObject();
  }
}
