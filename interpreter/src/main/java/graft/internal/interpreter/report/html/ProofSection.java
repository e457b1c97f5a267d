package graft.internal.interpreter.report.html;

import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.proof.InductionCounterexample;
import graft.internal.contracts.proof.Proof;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.print.Printer;
import graft.internal.interpreter.report.Abbreviations;
import graft.internal.interpreter.report.ProofText;
import graft.internal.interpreter.report.ProveReport;
import graft.internal.semantics.condition.Pattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** One triple of {@code prove}: its counterexample, its proof tree and its side conditions. */
final class ProofSection {
  private static final int MOST_INFERENCES = 500;
  private static final int MOST_DEPTH = 40;
  private static final int MOST_PARTS = 2_000;

  private final Html html;
  private final ProveReport.Triple triple;
  private final Abbreviations abbreviations;
  private final String anchor;
  private final Map<SideCondition, Integer> numbers;
  private int inferences;

  ProofSection(Html html, ProveReport.Triple triple, Abbreviations abbreviations, String anchor) {
    this.html = html;
    this.triple = triple;
    this.abbreviations = abbreviations;
    this.anchor = anchor;
    numbers = ProofText.numbers(triple.result().proof());
  }

  void write() {
    ProofResult result = triple.result();
    html.open("section id='" + anchor + "'").element("h2", triple.headline());
    ExplainedViolation explained = triple.explained();
    InductionCounterexample induction = triple.induction();
    if (explained != null) {
      TraceStepper.violation(html.element("h3", "Counterexample"), explained);
    } else if (induction != null) {
      induction(induction);
    }
    for (ProofResult.Inferred inferred : result.inferred()) {
      html.open("p")
          .text("Inferred invariant of ")
          .element("code", abbreviations.of(inferred.loop()));
      html.text(": ").element("code", abbreviations.of(inferred.invariant())).close();
    }
    Proof proof = result.proof();
    if (proof != null) {
      html.element(
          "h3", result.verdict() == ProofResult.Verdict.PROVED ? "Proof" : "Attempted proof");
      html.open("div class='proof'");
      tree(proof, 0);
      html.close();
      sideConditions();
    }
    definitions();
    html.close();
  }

  private void induction(InductionCounterexample induction) {
    SideCondition side = induction.side();
    html.element("h3", "Counterexample to a side condition");
    html.element("p", ProofText.WEAK_INVARIANT);
    html.open("p").text("This is false, " + ProofText.purpose(side, abbreviations) + ": ");
    html.element("code", abbreviations.implication(side)).close();
    html.open("p").text("This should hold of the offending graph, and does not: ");
    html.element("code", abbreviations.of(induction.goal())).close();
    TraceStepper.counterexample(html, induction.trace(), induction.explanation());
  }

  /** A conclusion, with its premises below it. */
  private void tree(Proof proof, int depth) {
    inferences++;
    boolean leaf = proof.premises().isEmpty();
    html.open(leaf ? "div class='inference'" : "details class='inference' open")
        .open(leaf ? "p" : "summary");
    html.element("span class='rule'", proof.inference().title())
        .text(" ")
        .element("code", abbreviations.triple(proof));
    for (SideCondition side : proof.sideConditions()) {
      String link = "a class='tag " + style(side).css() + "' href='#" + anchor(side) + "'";
      html.text(" ")
          .element(
              numbers.getOrDefault(side, 0) > MOST_INFERENCES ? "span" : link,
              "(" + numbers.get(side) + ")");
    }
    html.close();
    for (Proof premise : proof.premises()) {
      if (inferences >= MOST_INFERENCES || depth >= MOST_DEPTH) {
        html.note("Further premises are left out; --json has them.");
        break;
      }
      tree(premise, depth + 1);
    }
    html.close();
  }

  private void sideConditions() {
    if (numbers.isEmpty()) {
      return;
    }
    html.element("h3", "Side conditions").open("table").open("tr");
    List.of("No.", "Implication", "Where", "Status")
        .forEach(head -> html.element("th scope='col'", head));
    html.close();
    List<SideCondition> sides = new ArrayList<>(numbers.keySet());
    sides.sort(Comparator.comparing(side -> numbers.getOrDefault(side, 0)));
    for (SideCondition side : sides.subList(0, Math.min(sides.size(), MOST_INFERENCES))) {
      html.open("tr id='" + anchor(side) + "'").element("td", "(" + numbers.get(side) + ")");
      html.open("td").element("code", abbreviations.implication(side)).close();
      html.element("td", ProofText.purpose(side, abbreviations)).open("td");
      html.element(
          "span class='tag " + style(side).css() + "'",
          ProofText.outcome(triple.result().decisions().get(side)));
      html.close().close();
    }
    html.close();
    Page.noteCut(html, MOST_INFERENCES, sides.size(), "side conditions");
  }

  private void definitions() {
    List<Abbreviations.Definition> definitions = abbreviations.definitions();
    if (definitions.isEmpty()) {
      return;
    }
    html.element("h3", "Conditions");
    for (Abbreviations.Definition definition : definitions) {
      html.open("details").open("summary");
      html.element(
              "code",
              definition.name() + (definition.origin() == null ? "" : " is " + definition.origin()))
          .close();
      if (html.isFull() || Printer.size(definition.condition()) > MOST_PARTS) {
        html.note("Too long for this page; --json has it.");
      } else {
        html.element("pre", Printer.condition(definition.condition(), Pattern.EMPTY));
      }
      html.close();
    }
  }

  private String anchor(SideCondition side) {
    return anchor + "-" + numbers.get(side);
  }

  private VerdictStyle style(SideCondition side) {
    Decision decision = triple.result().decisions().get(side);
    return switch (decision == null ? Decision.Status.OPEN : decision.status()) {
      case VALID -> VerdictStyle.GOOD;
      case REFUTED -> VerdictStyle.BAD;
      case OPEN -> VerdictStyle.OPEN;
    };
  }
}
