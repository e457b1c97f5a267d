package graft.internal.interpreter.report;

import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.proof.InductionCounterexample;
import graft.internal.contracts.proof.Proof;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.print.Printer;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.condition.Pattern;
import java.io.PrintStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One triple's proof for people: a conclusion on each line, with its premises indented below it.
 */
public final class ProofText {
  public static final String WEAK_INVARIANT =
      "No run was found that breaks a contract, but an invariant admits a graph on which the proof fails.";

  private static final int MOST_PARTS = 2_000;
  private static final int MOST_INDENT = 40;

  private final ProveReport.Triple triple;
  private final Abbreviations abbreviations;
  private final PrintStream out;
  private final Map<SideCondition, Integer> numbers;

  ProofText(ProveReport.Triple triple, Abbreviations abbreviations, PrintStream out) {
    this.triple = triple;
    this.abbreviations = abbreviations;
    this.out = out;
    numbers = numbers(triple.result().proof());
  }

  /** Counts the side conditions from 1. */
  public static Map<SideCondition, Integer> numbers(@Nullable Proof proof) {
    Map<SideCondition, Integer> numbers = new IdentityHashMap<>();
    if (proof != null) {
      proof.allSideConditions().forEach(side -> numbers.putIfAbsent(side, numbers.size() + 1));
    }
    return numbers;
  }

  /** Where a side condition arises. */
  public static String purpose(SideCondition side, Abbreviations abbreviations) {
    return occasion(side) + abbreviations.of(side.command());
  }

  static String occasion(SideCondition side) {
    return switch (side.purpose()) {
      case STEP -> "for a step of ";
      case LOOP_ENTRY -> "on entering ";
      case LOOP_EXIT -> "on leaving ";
      case REQUIRES -> "on calling ";
      case ASSERT, NO_STEP -> "at ";
    };
  }

  /** How a side condition was decided. */
  public static String outcome(@Nullable Decision decision) {
    if (decision == null) {
      return "not decided";
    }
    String method =
        switch (decision.method()) {
          case SIMPLIFIER -> "the simplifier";
          case SEARCH -> "search";
          case SOLVER -> "Z3";
        };
    return switch (decision.status()) {
      case VALID -> "proved by " + method;
      case REFUTED -> "refuted by " + method;
      case OPEN -> "open" + (decision.note().isEmpty() ? "" : " (" + decision.note() + ")");
    };
  }

  void write() {
    ProofResult result = triple.result();
    Proof proof = result.proof();
    if (proof == null && triple.explained() == null) {
      return;
    }
    out.println();
    line(Phrases.name(result.program().name()));
    refutation(triple, abbreviations, out, "  ");
    for (ProofResult.Inferred inferred : result.inferred()) {
      String loop = abbreviations.of(inferred.loop());
      line("  inferred invariant of " + loop + ": " + abbreviations.of(inferred.invariant()));
    }
    if (proof != null) {
      line(result.verdict() == ProofResult.Verdict.PROVED ? "  proof:" : "  attempted proof:");
      tree(proof, 2);
      sideConditions(proof);
    }
    definitions();
  }

  static void refutation(
      ProveReport.Triple triple, Abbreviations abbreviations, PrintStream out, String indent) {
    if (triple.explained() != null) {
      ViolationReport.text(triple.explained(), out, indent);
    } else if (triple.induction() != null) {
      weakInvariant(triple.induction(), abbreviations, out, indent);
    }
  }

  private static void weakInvariant(
      InductionCounterexample induction,
      Abbreviations abbreviations,
      PrintStream out,
      String indent) {
    SideCondition side = induction.side();
    String failure =
        purpose(side, abbreviations) + ", this is false: " + abbreviations.implication(side);
    out.println(indent + WEAK_INVARIANT);
    out.println(indent + Diagnostic.printable(failure));
    String inner = indent + "  ";
    out.println(inner + "graph: " + ItemText.abridged(induction.trace().input()));
    if (!induction.trace().steps().isEmpty()) {
      TraceText.abridged(induction.trace(), out, inner);
      out.println(inner + "afterwards: " + ItemText.abridged(induction.graph()));
    }
    String goal = Diagnostic.printable(abbreviations.of(induction.goal()));
    out.println(inner + "this should hold, and does not: " + goal);
    if (induction.explanation() != null) {
      ExplanationText.write(induction.explanation(), out, inner);
    }
  }

  private void tree(Proof proof, int depth) {
    List<String> sides =
        proof.sideConditions().stream().map(side -> "(" + numbers.get(side) + ")").toList();
    line(
        "  ".repeat(Math.min(depth, MOST_INDENT))
            + "["
            + proof.inference().title()
            + "] "
            + abbreviations.triple(proof)
            + (sides.isEmpty() ? "" : "  by " + String.join(", ", sides)));
    proof.premises().forEach(premise -> tree(premise, depth + 1));
  }

  private void sideConditions(Proof proof) {
    if (!numbers.isEmpty()) {
      line("  side conditions:");
    }
    for (SideCondition side : proof.allSideConditions()) {
      line("    (" + numbers.get(side) + ") " + abbreviations.implication(side));
      String outcome = outcome(triple.result().decisions().get(side));
      line("        " + purpose(side, abbreviations) + ": " + outcome);
    }
  }

  private void definitions() {
    if (!abbreviations.definitions().isEmpty()) {
      line("  conditions:");
    }
    for (Abbreviations.Definition definition : abbreviations.definitions()) {
      if (definition.origin() != null) {
        line("    // " + definition.name() + " is " + definition.origin());
      }
      if (Printer.size(definition.condition()) > MOST_PARTS) {
        line("    // " + definition.name() + " has more than " + MOST_PARTS + " parts; see --json");
        continue;
      }
      List<String> lines =
          Printer.condition(definition.condition(), Pattern.EMPTY).lines().toList();
      if (lines.size() == 1) {
        line("    constraint " + definition.name() + " = " + lines.get(0));
      } else {
        line("    constraint " + definition.name() + " =");
        lines.forEach(part -> line("      " + part));
      }
    }
  }

  private void line(String text) {
    out.println(Diagnostic.printable(text));
  }
}
