package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProveCommandTest {
  private static final String RULES =
      """
      rule link { (a), (b) => (a)->(b) where not path(b, a) and not exists (a)->(b) }
      rule cut { (a)->(b) => (a), (b) }
      rule close { (a)-[e]->(b) => (a)-[e]->(b)->(a) }
      constraint dag = forall (a)->(b) . not path(b, a)
      constraint c1 = not exists (a)->(b)
      constraint few = not exists (a), (b), (c)
      """;
  private static final String TRUE = "program good requires dag ensures dag { link! }\n";
  private static final String FALSE = "program bad requires dag ensures dag { close }\n";
  private static final String WEAK =
      "program weak requires c1 ensures dag { close! invariant(dag) }\n";

  @TempDir Path folder;

  private String file(String programs) {
    return Invocation.file(folder, "a.graft", RULES + programs);
  }

  private Invocation prove(String programs, String... flags) {
    List<String> args =
        new ArrayList<>(List.of("prove", file(programs), "--nodes", "3", "--edges", "2"));
    args.addAll(List.of(flags));
    return graft(args.toArray(String[]::new));
  }

  @Test
  void showsTheVerdictThenTheTree() {
    assertThat(prove(TRUE).exits(0).out())
        .startsWith("good: proved for all graphs\n")
        .contains(
            "inferred invariant of link!: dag",
            "[!] {dag} link! {dag and Fail(link)}",
            "[ruleapp] {Pre(link, dag)} link {dag}",
            "(2) dag => Pre(link, dag)",
            "for a step of link: proved by")
        .doesNotContain("constraint c1 ", "bound:");
  }

  @Test
  void aFalseTripleComesWithAnInputThatCheckReadsBack() {
    assertThat(prove(TRUE + FALSE).exits(1).out())
        .contains("bad: refuted: the triple is false", "input: ", "step 1: close at");
    Invocation answer =
        prove(TRUE + FALSE, "--program", "bad", "--json")
            .exits(1)
            .answers(
                "triples.#=1",
                "triples.0.verdict=refuted",
                "triples.0.violation.kind=ensures",
                "triples.0.weakInvariant=null");
    String graph =
        answer
            .out()
            .substring(
                answer.out().indexOf("\"counterexample\":") + 17,
                answer.out().indexOf(",\"violation\""));
    graft("check", file(FALSE), Invocation.file(folder, "g.json", graph)).exits(1);
  }

  @Test
  void aWeakInvariantComesWithTheStepThatBreaksIt() {
    assertThat(prove(WEAK).exits(1).out())
        .contains(
            "weak: refuted: an invariant is too weak",
            "step 1: close at a = ",
            "afterwards: ",
            "and does not: dag",
            "because this is");
    prove(WEAK, "--json")
        .answers(
            "triples.0.violation=null",
            "triples.0.weakInvariant.trace.0.rule=close",
            "triples.0.weakInvariant.goal=dag",
            "triples.0.counterexample.edges.#=1");
    assertThat(
            prove("program p requires dag ensures dag { cut!; link! invariant(true) }")
                .exits(1)
                .out())
        .contains("invariant is too weak", "on leaving link!")
        .doesNotContain("afterwards");
  }

  @Test
  void everyConditionAndCommandOfTheTreeParses() {
    Map<String, String> json =
        prove(
                """
        program inner ensures few { cut or skip }
        program p requires few ensures few {
          (if cut then (inner; assert(few)) else break; try link else fail; ({cut, link} or skip) or break)!
        }""",
                "--program",
                "p",
                "--json")
            .exits(0)
            .json();
    StringBuilder text = new StringBuilder("program inner { skip }\n");
    for (int i = 0; i < Integer.parseInt(json.get("triples.0.conditions.#")); i++) {
      String at = "triples.0.conditions." + i;
      text.append(
          "constraint " + json.get(at + ".name") + " = " + json.get(at + ".condition") + "\n");
    }
    int number = 0;
    for (Map.Entry<String, String> field : json.entrySet()) {
      if (field.getKey().matches(".*\\.(pre|post|onBreak|premise|conclusion)")) {
        text.append("constraint k" + number++ + " = " + field.getValue() + "\n");
      } else if (field.getKey().endsWith(".command")) {
        text.append("program k" + number++ + " { (" + field.getValue() + ")! }\n");
      }
    }
    assertThat(json.values())
        .contains(
            "if",
            "try",
            "or",
            "break",
            "call",
            "assert",
            "Fail(cut)",
            "Succ(cut)",
            "(if cut then (inner; assert(few)) else break; try link else fail; ({cut, link} or skip) or break)!");
    graft("wlp", file(text.toString()), "--of", "skip", "--post", "k0").exits(0);
  }

  @Test
  void latexKeepsTextAsTextAndHasAtMostFivePremises() {
    String latex =
        prove(
                """
        rule `\\input{x}$` { (a:"50% \\\\bye 木") => (a) }
        program `a_b&` requires c1 ensures c1 { `\\input{x}$`; skip; skip; skip; skip; skip; cut }
        """,
                "--latex")
            .exits(0)
            .out();
    assertThat(latex)
        .contains(
            "\\usepackage{bussproofs}",
            "a\\_b\\&",
            "\\mathcal{D}_{7}",
            "\\textbackslash{}input\\{x\\}\\$")
        .doesNotContain("\\input", "\\bye")
        .endsWith("\\end{document}\n");
    List<String> arities =
        List.of("\\Axiom", "\\Unary", "\\Binary", "\\Trinary", "\\Quaternary", "\\Quinary");
    int open = 0;
    for (String line : latex.lines().toList()) {
      for (int i = 0; i < arities.size(); i++) {
        open += line.startsWith(arities.get(i)) ? 1 - i : 0;
      }
      if (line.equals("\\end{prooftree}")) {
        assertThat(open--).isEqualTo(1);
      }
    }
  }

  @Test
  void manyLabelsLowerTheBoundUnlessItIsGiven() {
    String file = file("program p ensures true { skip }");
    graft("prove", file, "--json").answers("bound.nodes=4", "bound.edges=4", "notes.#=0");
    assertThat(graft("prove", file, "--node-labels", "a,b,c,d,e,f").out())
        .contains("lowered to 3 nodes and 3 edges");
    graft("prove", file, "--node-labels", "a,b,c,d,e,f", "--nodes", "5", "--json")
        .answers("bound.nodes=5", "bound.edges=3");
  }

  @Test
  void aTimeoutKeepsWhatWasDecided() {
    graft(
            "prove",
            file("program easy ensures true { skip }\n" + TRUE),
            "--nodes",
            "9",
            "--edges",
            "14",
            "--timeout",
            "0.5",
            "--json")
        .exits(3)
        .answers(
            "triples.0.verdict=proved",
            "triples.1.verdict=unknown",
            "triples.1.stopReason=the time limit of 0.5 s was reached");
  }

  @Test
  void withoutZ3TheAnswerIsBounded() throws Exception {
    String all = System.getProperty("java.class.path");
    String without =
        Arrays.stream(all.split(File.pathSeparator))
            .filter(entry -> !entry.contains("turnkey"))
            .collect(Collectors.joining(File.pathSeparator));
    // First its jar is missing, and then there is no native library for the machine.
    for (List<String> options :
        List.of(List.of("-cp", without), List.of("-cp", all, "-Dos.arch=none"))) {
      List<String> command =
          new ArrayList<>(
              List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
      command.addAll(options);
      command.addAll(
          List.of(Main.class.getName(), "prove", file(TRUE), "--nodes", "2", "--edges", "2"));
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(out).isEqualTo(3);
      assertThat(out)
          .startsWith("good: bounded")
          .contains("at most 2 nodes and 2 edges", ": open")
          .containsPattern("note: .*Z3");
    }
  }

  @Test
  void refusesBadUsage() {
    prove("program p { cut }").isRefused("nothing to prove");
    prove("program p { cut }", "--program", "p").isRefused("no contract to prove");
    prove(TRUE, "--latex", "--json").isRefused("not both");
    graft("prove", file(TRUE), "--nodes=-1").isRefused("--nodes must be at least 0");
  }
}
