package graft.internal.interpreter.report;

import com.fasterxml.jackson.core.JsonGenerator;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.proof.InductionCounterexample;
import graft.internal.contracts.proof.Proof;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Pattern;
import java.io.IOException;

/** Proofs as data. Each condition parses once the triple's {@code conditions} are declared. */
final class ProofJson {
  /** For all the definitions of a triple together. */
  private static final long MOST_PARTS = 2_000_000;

  private final ProofResult result;
  private final Abbreviations abbreviations;
  private final JsonGenerator json;

  private ProofJson(ProofResult result, Abbreviations abbreviations, JsonGenerator json) {
    this.result = result;
    this.abbreviations = abbreviations;
    this.json = json;
  }

  static void write(ProveReport report, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("triples");
    for (ProveReport.Triple triple : report.triples()) {
      new ProofJson(triple.result(), report.abbreviations(Abbreviations.Medium.DATA, triple), json)
          .triple(triple);
    }
    json.writeEndArray();
    Bound bound = report.bound();
    json.writeObjectFieldStart("bound");
    json.writeNumberField("nodes", bound.nodes());
    json.writeNumberField("edges", bound.edges());
    Json.strings(json, "nodeLabels", bound.nodeLabels().stream().map(Spelling::label).toList());
    Json.strings(json, "edgeLabels", bound.edgeLabels().stream().map(Spelling::label).toList());
    json.writeEndObject();
    Json.strings(json, "notes", report.notes());
  }

  private void triple(ProveReport.Triple triple) throws IOException {
    json.writeStartObject();
    json.writeStringField("program", result.program().name());
    json.writeStringField("verdict", Json.word(result.verdict()));
    json.writeFieldName("proof");
    if (result.proof() == null) {
      json.writeNull();
    } else {
      tree(result.proof());
    }
    json.writeArrayFieldStart("inferred");
    for (ProofResult.Inferred inferred : result.inferred()) {
      json.writeStartObject();
      json.writeStringField("loop", abbreviations.of(inferred.loop()));
      json.writeStringField("invariant", abbreviations.of(inferred.invariant()));
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.graph(
        json,
        "counterexample",
        result.refutation() == null ? null : result.refutation().counterexample());
    ViolationReport.write(json, triple.explained());
    InductionCounterexample induction = triple.induction();
    if (induction == null) {
      json.writeNullField("weakInvariant");
    } else {
      json.writeObjectFieldStart("weakInvariant");
      Json.graph(json, "input", induction.trace().input());
      TraceJson.write(induction.trace(), json);
      Json.graph(json, "graph", induction.graph());
      json.writeStringField("goal", abbreviations.of(induction.goal()));
      ExplanationJson.write(induction.explanation(), json);
      json.writeEndObject();
    }
    definitions();
    json.writeStringField("stopReason", result.stopReason());
    json.writeEndObject();
  }

  private void tree(Proof proof) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", proof.inference().title());
    json.writeStringField("pre", abbreviations.of(proof.pre()));
    json.writeStringField("command", abbreviations.of(proof.command()));
    json.writeStringField("post", abbreviations.of(proof.post()));
    json.writeStringField("onBreak", abbreviations.of(proof.onBreak()));
    json.writeArrayFieldStart("sideConditions");
    for (SideCondition side : proof.sideConditions()) {
      Decision decision = result.decisions().get(side);
      json.writeStartObject();
      json.writeStringField("premise", abbreviations.of(side.premise()));
      json.writeStringField("conclusion", abbreviations.of(side.conclusion()));
      json.writeStringField("status", decision == null ? null : Json.word(decision.status()));
      json.writeStringField("method", decision == null ? null : Json.word(decision.method()));
      json.writeStringField(
          "note", decision == null || decision.note().isEmpty() ? null : decision.note());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("premises");
    for (Proof premise : proof.premises()) {
      tree(premise);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void definitions() throws IOException {
    long room = MOST_PARTS;
    json.writeArrayFieldStart("conditions");
    for (Abbreviations.Definition definition : abbreviations.definitions()) {
      long size = Printer.size(definition.condition());
      json.writeStartObject();
      json.writeStringField("name", definition.name());
      json.writeStringField("origin", definition.origin());
      json.writeStringField(
          "condition",
          size > room ? null : Printer.condition(definition.condition(), Pattern.EMPTY));
      json.writeEndObject();
      room -= size > room ? 0 : size;
    }
    json.writeEndArray();
  }
}
