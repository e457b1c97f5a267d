package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;
  private String source;

  @BeforeEach
  void write() {
    source =
        file(
            folder,
            "p.graft",
            """
        rule cut { (a)->(b) => (a), (b) }
        graph pair { (x)->(y) }
        program helper { cut! }
        program good requires exists (v) ensures not exists (a)->(b) { helper }
        program bad { cut; assert(not exists (a)->(b)) }
        program never requires false { skip }
        """);
  }

  @Test
  void givesEachTripleAVerdict() {
    graft("check", source, "--nodes", "2", "--edges", "2", "--json")
        .exits(1)
        .answers(
            "triples.#=3",
            "triples.0.program=good",
            "triples.0.verdict=holds",
            "triples.1.verdict=violated",
            "triples.1.violation.kind=assert",
            "triples.1.violation.input.edges.#=2",
            "triples.2.verdict=vacuous",
            "triples.2.inputs=0");
    graft("check", source, "--program", "never", "--nodes", "1").exits(3);
    graft("check", source, "--program", "good", "--max-states", "1", "--json")
        .exits(3)
        .answers("triples.0.verdict=unknown");
  }

  @Test
  void saysWhatWasTried() {
    assertThat(
            graft("check", source, "--program", "good", "--nodes", "2", "--simple").exits(0).out())
        .contains(
            "at most 2 nodes and 4 edges, without loops",
            "empty on nodes",
            "holds on 4 of the 5 graphs tried");
  }

  @Test
  void takesListsOfLabels() {
    graft(
            "check",
            source,
            "--program",
            "good",
            "--nodes",
            "1",
            "--edges",
            "1",
            "--node-labels",
            "red,\"a,\\\"b\",red",
            "--edge-labels",
            "3,empty",
            "--json")
        .exits(0)
        .answers("triples.0.inputs=6");
    graft("check", source, "--node-labels", "red,").isRefused("--node-labels");
  }

  @Test
  void takesGivenGraphs() {
    graft("check", source, "--program", "bad", "--graph", "pair", "--json")
        .exits(0)
        .answers("triples.0.inputs=1");
    graft("check", source, file(folder, "g.graph", "(a)->(b)->(c)"), "--program", "bad").exits(1);
  }

  @Test
  void shrinksARandomCounterexampleAndSavesIt() {
    String saved = folder.resolve("counter.json").toString();
    graft(
            "check",
            source,
            "--program",
            "bad",
            "--random",
            "30",
            "--seed",
            "7",
            "-o",
            saved,
            "--json")
        .exits(1)
        .answers("triples.0.violation.input.edges.#=2");
    graft("check", source, saved, "--program", "bad").exits(1);
  }

  @Test
  void refusesToCheckNothing() {
    graft("check", file(folder, "q.graft", "program main { skip }")).isRefused("nothing to check");
    graft("check", source, "--program", "helper").isRefused("no contract");
    graft("check", source, "--contracts", "off").isRefused("nothing to check");
    graft("check", source, "--graph", "pair", "--nodes", "2").isRefused("not both");
    graft("check", source, "--nodes", "-1").isRefused("--nodes");
    graft("check", source, "--seed", "1").isRefused("--random");
  }
}
