package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploreCommandTest {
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
        rule add { => (n) }
        graph pair { (x)->(y) }
        program main { paint or fail }
        program spin { skip! }
        program forever { add! }
        program bad { paint! invariant(exists (v:empty)) }
        """);
  }

  @Test
  void findsEveryOutcome() {
    graft("explore", source, "--graph", "pair", "--threads", "2", "--json")
        .exits(0)
        .answers(
            "results.#=2",
            "resultCount=2",
            "fail=true",
            "bottom=false",
            "mayNotTerminate=false",
            "complete=true",
            "violation=null");
    graft("explore", source, "--program", "spin", "--json")
        .exits(0)
        .answers("bottom=true", "mayNotTerminate=true");
    assertThat(graft("explore", source, "--graph", "pair").exits(0).out())
        .contains("result 2:", "2 results up to isomorphism", "fail: yes; bottom: no");
  }

  @Test
  void countLeavesTheGraphsOut() {
    assertThat(
            graft("explore", source, "--graph", "pair", "--count", "--json")
                .exits(0)
                .answers("resultCount=2")
                .json())
        .doesNotContainKey("results.#");
    assertThat(graft("explore", source, "--graph", "pair", "--count").out()).doesNotContain("red");
  }

  @Test
  void writesEachResultToItsOwnFile() {
    graft("explore", source, "--graph", "pair", "-o", folder.resolve("r.dot").toString()).exits(0);
    graft("iso", folder.resolve("r-1.dot").toString(), folder.resolve("r-2.dot").toString())
        .exits(1);
    Invocation piped = graft("explore", source, "--graph", "pair", "--to", "dot").exits(0);
    assertThat(piped.out()).startsWith("digraph").doesNotContain("results");
    assertThat(piped.err()).contains("2 results");
  }

  @Test
  void anIncompleteAnswerDeniesNothing() {
    assertThat(graft("explore", source, "--program", "forever", "--max-states", "5").exits(3).out())
        .contains("incomplete", "fail: unknown")
        .doesNotContain(": no");
    graft("explore", source, "--program", "forever", "--max-steps", "5", "--json")
        .exits(3)
        .answers("complete=false");
  }

  @Test
  void reportsAViolation() {
    graft("explore", source, "--graph", "pair", "--program", "bad", "--json")
        .exits(1)
        .answers("violation.kind=invariant", "violation.trace.#=2", "complete=false");
    assertThat(graft("explore", source, "--graph", "pair", "--program", "bad").out())
        .contains("invariant of bad is violated")
        .doesNotContain("held");
  }

  @Test
  void writesResultsToAFolderAndNamesWhatAnEarlierJobLeft() {
    String place = folder + "/new/out/";
    assertThat(
            graft("explore", source, "--graph", "pair", "-o", place, "--to", "dot", "--json")
                .exits(0)
                .answers("resultCount=2")
                .json())
        .doesNotContainKey("results.#");
    graft("iso", place + "result-1.dot", place + "result-2.dot").exits(1);
    assertThat(
            graft("explore", source, "--program", "spin", "-o", folder + "/new/out", "--to", "dot")
                .exits(0)
                .err())
        .contains("result-1.dot: warning", "not results of this job");
    graft("explore", source, "-o", place + "result-1.dot/")
        .isRefused("there is a file of that name");
  }

  @Test
  void resultsComeSmallestFirst() {
    String text =
        "rule add { => (n) } program main { (add; add) or add or (add; add; add; add) or skip }";
    graft("explore", file(folder, "q.graft", text), "--json")
        .exits(0)
        .answers(
            "results.0.nodes.#=0",
            "results.1.nodes.#=1",
            "results.2.nodes.#=2",
            "results.3.nodes.#=4");
  }
}
