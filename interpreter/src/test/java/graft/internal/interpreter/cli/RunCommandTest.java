package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static graft.internal.interpreter.cli.Invocation.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;
  private String source;

  @BeforeEach
  void write() {
    source =
        file(
            folder,
            "p.graft",
            """
        rule paint { (a:empty) => (a:red) }
        rule spoil { (a:empty)-[e]->(b) => (a:blue), (b), (c) }
        rule add { => (n) }
        constraint calm = forall (v:blue) . false
        graph pair { (x)->(y) }
        program main ensures calm { paint! }
        program bad ensures calm { spoil }
        program slow ensures calm { (add; add; add; spoil) or spoil }
        program fails { fail }
        program forever { add! }
        rule idle { => }
        program spin { idle! }
        program once { paint }
        program long { (add; assert(not exists (a), (b), (c), (d), (e), (f), (g), (h), (i), (j), (k), (l), (m), (n), (o), (p), (q), (r), (s), (t), (u), (v), (w)))! }
        """);
  }

  @Test
  void printsTheGraphAndThenASummary() {
    Invocation run = graft("run", source, "--graph", "pair").exits(0);
    assertThat(run.out()).contains("(x:red)", "(y:red)");
    assertThat(run.err())
        .matches("main: 2 steps; contracts held; [1-9]\\d* wlp cross-checks agreed\n");
    assertThat(graft("run", source, "-q").exits(0).err()).isEmpty();
  }

  @Test
  void answersInTheFormatOfItsInput() throws IOException {
    String dot = file(folder, "in.dot", "digraph { \"ünï\" -> b }");
    assertThat(graft("run", source, dot).exits(0).out()).startsWith("digraph").contains("ünï");
    graft("run", source, dot, "--to", "json").exits(0).answers("nodes.0.label=red");
    piped("digraph { a }", "run", source, "-", "--from", "dot", "--json")
        .exits(0)
        .answers("graph.nodes.0.id=a");
    Path target = folder.resolve("out.json");
    assertThat(graft("run", source, dot, "-o", target.toString()).exits(0).out()).isEmpty();
    assertThat(Files.readString(target)).contains("\"nodes\"", "ünï");
  }

  @Test
  void contractsFlagSaysHowMuchIsChecked() {
    graft("run", source, "--graph", "pair", "--contracts", "on", "--matcher", "vf2", "--json")
        .exits(0)
        .answers("outcome=graph", "steps=2", "wlpChecks=0", "violation=null");
    assertThat(
            graft("run", source, "--graph", "pair", "--program", "bad", "--contracts", "off")
                .exits(0)
                .err())
        .contains("contracts not checked");
    assertThat(graft("run", source, "--graph", "pair", "--program", "once").exits(0).err())
        .contains("no contracts");
  }

  @Test
  void showsAViolationAndWritesNoResult() {
    Path target = folder.resolve("out.graph");
    Invocation run =
        graft("run", source, "--graph", "pair", "--program", "bad", "-o", target.toString())
            .exits(1);
    assertThat(target).doesNotExist();
    assertThat(run.err())
        .contains(
            "p.graft:7: ensures of bad is violated: calm",
            "step 1: spoil at a = x, b = y",
            "deletes (x)-[",
            "creates (",
            "relabels (x) to (x:blue)",
            "p.graft:4",
            "v = x");
    graft("run", source, "--graph", "pair", "--program", "bad", "--json")
        .exits(1)
        .answers(
            "outcome=violation",
            "graph=null",
            "violation.kind=ensures",
            "violation.program=bad",
            "violation.line=7",
            "violation.input.edges.#=1",
            "violation.trace.0.rule=spoil",
            "violation.trace.0.match.a=x",
            "violation.trace.0.graph.edges.#=0",
            "violation.graph.nodes.#=3");
  }

  @Test
  void showsTheShortestTrace() {
    graft("run", source, "--graph", "pair", "--program", "slow", "--json")
        .exits(1)
        .answers("steps=4", "violation.trace.#=1");
  }

  @Test
  void abridgesALongTraceOnlyInText() {
    assertThat(graft("run", source, "--program", "long", "--contracts", "on").exits(1).err())
        .contains("step 5:", "steps 6 to 8 are left out", "step 9:", "step 23:")
        .doesNotContain("step 6:");
    graft("run", source, "--program", "long", "--contracts", "on", "--json")
        .exits(1)
        .answers("violation.trace.#=23");
  }

  @Test
  void listsTheSteps() {
    assertThat(graft("run", source, "--graph", "pair", "--trace").exits(0).err())
        .contains("step 1: paint", "step 2: paint");
    graft("run", source, "--graph", "pair", "--trace", "--json").exits(0).answers("trace.#=2");
  }

  @Test
  void seedsChooseAndRepeat() {
    Set<String> results = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      String[] args = {"run", source, "--graph", "pair", "--program", "once", "--seed", "" + seed};
      results.add(graft(args).out());
      assertThat(graft(args)).isEqualTo(graft(args));
    }
    assertThat(results).hasSize(2);
  }

  @Test
  void failureHasItsOwnExitCode() {
    assertThat(graft("run", source, "--program", "fails").exits(5).out()).isEmpty();
    graft("run", source, "--program", "fails", "--json")
        .exits(5)
        .answers("outcome=fail", "graph=null");
  }

  @Test
  void limitsPrintWhatWasFound() {
    graft("run", source, "--program", "forever", "--max-steps", "3", "--json")
        .exits(3)
        .answers("outcome=limit", "graph.nodes.#=3");
    assertThat(graft("run", source, "--program", "spin", "--timeout", "0.1", "-q").exits(3).err())
        .contains("incomplete", "time limit of 0.1 s");
  }

  @Test
  void choosesTheEntryPoint() {
    graft("run", file(folder, "one.graft", "program only { fail }")).exits(5);
    graft("run", file(folder, "two.graft", "program a { skip } program b { skip }"))
        .isRefused("--program", "a, b");
    graft("run", file(folder, "none.graft", "")).isRefused("no program");
    graft("run", source, "--program", "forver").isRefused("did you mean 'forever'");
  }
}
