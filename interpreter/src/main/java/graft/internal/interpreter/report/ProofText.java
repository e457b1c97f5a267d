package graft.internal.interpreter.report;

import graft.internal.contracts.proof.Decision;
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
  private static final int MOST_PARTS = 2_000;
  private static final int MOST_INDENT = 40;

  private final ProveReport.Triple triple;
  private final Abbreviations glossary;
  private final PrintStream out;
  private final Map<SideCondition, Integer> numbers;

  ProofText(ProveReport.Triple triple, Abbreviations glossary, PrintStream out) {
    this.triple = triple;
    this.glossary = glossary;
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
  public static String purpose(SideCondition side, Abbreviations glossary) {
    return occasion(side) + glossary.of(side.command());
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
    if (proof == null && triple.finding() == null) {
      return;
    }
    out.println();
    line(Phrases.name(result.program().name()));
    refutation(triple, glossary, out, "  ");
    for (ProofResult.Inferred inferred : result.inferred()) {
      line(
          "  inferred invariant of "
              + glossary.of(inferred.loop())
              + ": "
              + glossary.of(inferred.invariant()));
    }
    if (proof != null) {
      line(result.verdict() == ProofResult.Verdict.PROVED ? "  proof:" : "  attempted proof:");
      tree(proof, 2);
      sideConditions(proof);
    }
    definitions();
  }

  static void refutation(
      ProveReport.Triple triple, Abbreviations glossary, PrintStream out, String indent) {
    if (triple.finding() != null) {
      triple.finding().text(out, indent);
    } else if (triple.weakness() != null) {
      triple.weakness().text(glossary, out, indent);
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
            + glossary.triple(proof)
            + (sides.isEmpty() ? "" : "  by " + String.join(", ", sides)));
    proof.premises().forEach(premise -> tree(premise, depth + 1));
  }

  private void sideConditions(Proof proof) {
    if (!numbers.isEmpty()) {
      line("  side conditions:");
    }
    for (SideCondition side : proof.allSideConditions()) {
      line("    (" + numbers.get(side) + ") " + glossary.implication(side));
      line(
          "        "
              + purpose(side, glossary)
              + ": "
              + outcome(triple.result().decisions().get(side)));
    }
  }

  private void definitions() {
    if (!glossary.definitions().isEmpty()) {
      line("  conditions:");
    }
    for (Abbreviations.Definition definition : glossary.definitions()) {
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
