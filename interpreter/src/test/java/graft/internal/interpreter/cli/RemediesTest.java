package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips on the command line. */
class RemediesTest {
  @TempDir Path folder;
  private String program;
  private String graph;

  @BeforeEach
  void write() {
    program = file(folder, "p.graft", "program main { skip } graph table { (a) } graph two { }");
    graph = file(folder, "g.dot", "digraph { a }");
  }

  @Test
  void swappedArgumentsGetTheRightLine() {
    for (String command : List.of("run", "explore", "eval", "check")) {
      graft(command, graph, program).isRefused("graft " + command + " " + program + " " + graph);
    }
    graft("eval", graph, "-", "x.GP2").isRefused("graft eval x.GP2 " + graph + " -");
    graft("run", "-", program, "--from", "dot").isRefused("swapped");
    graft("run", file(folder, "bare", ""), program).isRefused("swapped");
  }

  @Test
  void aGraphInPlaceOfTheProgramIsPointedOut() {
    graft("run", graph).isRefused(graph + ":1:", "first argument of run is the program");
    graft("prove", graph).isRefused("first argument of prove is the program");
    assertThat(graft("run", file(folder, "bad.graft", "rule"), graph).exits(2).err())
        .doesNotContain("note:");
  }

  @Test
  void unusualNamesInTheRightOrderWork() {
    String plain = file(folder, "program", "program main { skip }");
    assertThat(graft("run", plain, file(folder, "g.graft", "(z)"), "--from", "graph").out())
        .isEqualTo("(z)\n");
  }

  @Test
  void aJobWithoutInputNamesTheDeclaredGraphs() {
    for (String command : List.of("run", "explore")) {
      assertThat(graft(command, program, "--json").exits(0).err())
          .contains("empty graph", "--graph table or --graph two");
      assertThat(graft(command, program, "-q").exits(0).err()).isEmpty();
      assertThat(graft(command, program, graph).exits(0).err()).doesNotContain("--graph");
      assertThat(graft(command, program, "--graph", "two").exits(0).err())
          .doesNotContain("--graph");
    }
    assertThat(graft("run", file(folder, "none.graft", "program main { skip }")).exits(0).err())
        .doesNotContain("--graph");
    graft("eval", file(folder, "i.graft", "import \"p.graft\" constraint c = true"))
        .isRefused("--graph table");
  }

  @Test
  void aDeclaredGraphIsNoFile() {
    graft("run", program, "table").isRefused("give --graph table");
  }
}
