package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  @TempDir Path folder;
  private String source;

  @BeforeEach
  void write() {
    source =
        file(
            folder,
            "p.graft",
            """
        import "std"
        constraint forward = forall (v)->(w) . // no way back
          not path(w, v)
        constraint sink(v) = not exists (v)->(w)
        graph line { (a)->(b) }
        graph ring { (a)->(b)->(c)->(a) }
        """);
  }

  @Test
  void defaultsToWhatTheFileItselfDeclares() {
    graft("eval", source, "--json")
        .exits(1)
        .answers(
            "values.#=2",
            "values.0.constraint=forward",
            "values.0.graph=line",
            "values.0.holds=true",
            "values.1.graph=ring",
            "values.1.holds=false",
            "values.1.witness.reasons.0.paths.0.nodes.#=3");
    assertThat(graft("eval", source).out())
        .contains("forward on line: true", "forward on ring: false", "p.graft:", " -> ")
        .doesNotContain("no way back");
  }

  @Test
  void showsTheSetThatWitnesses() {
    assertThat(
            graft(
                    "eval",
                    source,
                    "--graph",
                    "line",
                    "--constraint",
                    "exists nodes X . forall (v)->(w) . v in X and not w in X")
                .exits(0)
                .out())
        .contains("X = {a}");
  }

  @Test
  void takesEveryGraphOfAFile() {
    String two = file(folder, "two.dot", "digraph { a -> b } digraph { a -> a }");
    graft("eval", source, two, "--constraint", "acyclic", "--json")
        .exits(1)
        .answers(
            "values.0.graph=" + two,
            "values.0.holds=true",
            "values.1.index=2",
            "values.1.holds=false");
    graft("eval", source, two, "--constraint", "acyclic", "--index", "1").exits(0);
  }

  @Test
  void refusesToDecideNothing() {
    graft("eval", file(folder, "a.graft", "graph g { }")).isRefused("--constraint");
    graft("eval", file(folder, "b.graft", "constraint c = true")).isRefused("no graph");
    graft("eval", source, "--constraint", "forwrd").isRefused("--constraint", "forward");
  }
}
