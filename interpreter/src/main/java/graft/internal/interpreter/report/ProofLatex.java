package graft.internal.interpreter.report;

import graft.internal.contracts.proof.Proof;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Pattern;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Proofs as a document for {@code bussproofs}. A subtree that would not fit on the page, or be a
 * sixth premise, is set by itself and referred to by name.
 */
public final class ProofLatex {
  private static final List<String> INFERENCES =
      List.of("Unary", "Binary", "Trinary", "Quaternary", "Quinary");
  private static final int PAGE_WIDTH = 150;
  private static final int PAGE_HEIGHT = 16;
  private static final int MOST_PARTS = 300;
  private static final int LAST_OF_LATIN_1 = 0xFF;

  /** The width is in characters, and the height in inferences. */
  private record Tree(String source, int width, int height) {}

  private final ProofResult result;
  private final Abbreviations abbreviations;
  private final PrintStream out;
  private final Map<SideCondition, Integer> numbers;
  private final List<Tree> apart = new ArrayList<>();

  private ProofLatex(ProofResult result, Abbreviations abbreviations, PrintStream out) {
    this.result = result;
    this.abbreviations = abbreviations;
    this.out = out;
    numbers = ProofText.numbers(result.proof());
  }

  public static void write(ProveReport report, PrintStream out) {
    String body = Phrases.captured(page -> body(report, page));
    out.println("\\documentclass{article}");
    out.println("\\usepackage[T1]{fontenc}");
    out.println("\\usepackage[a4paper,landscape,margin=15mm]{geometry}");
    out.println("\\usepackage{bussproofs}");
    // pdfLaTeX stops at a character that it has no glyph for.
    body.codePoints()
        .filter(point -> point > LAST_OF_LATIN_1)
        .distinct()
        .sorted()
        .forEach(
            point ->
                out.printf(
                    "\\ifdefined\\DeclareUnicodeCharacter\\DeclareUnicodeCharacter{%1$04X}{[U+%1$04X]}\\fi%n",
                    point));
    out.println("\\setlength{\\parindent}{0pt}");
    out.println("\\begin{document}\\small\\raggedright");
    out.print(body);
    out.println("\\end{document}");
  }

  private static void body(ProveReport report, PrintStream out) {
    verbatim(Phrases.captured(report::summary), out);
    for (ProveReport.Triple triple : report.triples()) {
      String name = Phrases.name(triple.result().program().name());
      out.println("\\section*{" + Printer.latexVerbatim(name) + "}");
      Abbreviations plain = report.abbreviations(Abbreviations.Medium.TEXT, triple);
      verbatim(Phrases.captured(text -> ProofText.refutation(triple, plain, text, "")), out);
      Abbreviations abbreviations = report.abbreviations(Abbreviations.Medium.LATEX, triple);
      // The same names as in the text above, which meets these conditions first.
      Phrases.captured(text -> ProofText.refutation(triple, abbreviations, text, ""));
      new ProofLatex(triple.result(), abbreviations, out).write();
    }
  }

  private static void verbatim(String text, PrintStream out) {
    for (String line : text.lines().toList()) {
      int indent = (line.length() - line.stripLeading().length()) / 2;
      out.println("\\hspace*{" + indent + "em}" + Printer.latexVerbatim(line.strip()) + "\\par");
    }
  }

  private void write() {
    for (ProofResult.Inferred inferred : result.inferred()) {
      out.printf(
          "Inferred invariant of $%s$: $%s$\\par%n",
          abbreviations.of(inferred.loop()), abbreviations.of(inferred.invariant()));
    }
    Proof proof = result.proof();
    if (proof != null) {
      out.println(
          result.verdict() == ProofResult.Verdict.PROVED
              ? "\\subsection*{Proof}"
              : "\\subsection*{Attempted proof}");
      display(tree(proof));
      for (int i = apart.size(); i > 0; i--) {
        out.println("$" + name(i) + "$:\\nopagebreak");
        display(apart.get(i - 1));
      }
      for (SideCondition side : proof.allSideConditions()) {
        out.printf(
            "(%s) $%s$, %s$%s$: %s\\par\\smallskip%n",
            numbers.get(side),
            abbreviations.implication(side),
            ProofText.occasion(side),
            abbreviations.of(side.command()),
            Printer.latexVerbatim(ProofText.outcome(result.decisions().get(side))));
      }
    }
    for (Abbreviations.Definition definition : abbreviations.definitions()) {
      out.println(
          "\\medskip$"
              + definition.name()
              + (definition.origin() == null ? "" : " = " + definition.origin())
              + (Printer.size(definition.condition()) > MOST_PARTS
                  ? "$ (too long to show)"
                  : " = " + Printer.latex(definition.condition(), Pattern.EMPTY) + "$")
              + "\\par");
    }
  }

  private void display(Tree tree) {
    out.println("\\begin{prooftree}\n" + tree.source() + "\\end{prooftree}");
  }

  private Tree tree(Proof proof) {
    String conclusion = abbreviations.triple(proof);
    List<Tree> premises = new ArrayList<>(proof.premises().stream().map(this::tree).toList());
    if (premises.size() + proof.sideConditions().size() > INFERENCES.size()) {
      int first = apart.size() + 1;
      apart.addAll(premises);
      premises =
          new ArrayList<>(
              List.of(leaf(name(first) + " \\quad\\cdots\\quad " + name(apart.size()))));
    }
    for (int i = 0; i < premises.size(); i++) {
      Tree premise = premises.get(i);
      if (premise.height() >= PAGE_HEIGHT
          || (width(premises) > PAGE_WIDTH && premise.height() > 0)) {
        apart.add(premise);
        premises.set(i, leaf(name(apart.size())));
      }
    }
    for (SideCondition side : proof.sideConditions()) {
      boolean last = side.purpose() == SideCondition.Purpose.LOOP_EXIT;
      premises.add(last ? premises.size() : 0, leaf("(" + numbers.get(side) + ")"));
    }
    if (premises.isEmpty()) {
      premises.add(new Tree("\\AxiomC{}\n", 0, 0));
    }
    StringBuilder source = new StringBuilder();
    premises.forEach(premise -> source.append(premise.source()));
    source.append("\\LeftLabel{[").append(proof.inference().title()).append("]}\n");
    source.append("\\" + INFERENCES.get(premises.size() - 1) + "InfC{$" + conclusion + "$}\n");
    return new Tree(
        source.toString(),
        Math.max(width(premises), abbreviations.width(proof)) + proof.inference().title().length(),
        premises.stream().mapToInt(Tree::height).max().orElse(0) + 1);
  }

  private static int width(List<Tree> trees) {
    return trees.stream().mapToInt(tree -> tree.width() + 3).sum();
  }

  private static Tree leaf(String math) {
    return new Tree("\\AxiomC{$" + math + "$}\n", 4, 0);
  }

  private static String name(int number) {
    return "\\mathcal{D}_{" + number + "}";
  }
}
