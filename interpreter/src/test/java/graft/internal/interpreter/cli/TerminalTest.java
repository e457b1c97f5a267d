package graft.internal.interpreter.cli;

import static graft.internal.interpreter.cli.Invocation.file;
import static graft.internal.interpreter.cli.Invocation.graft;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
  @TempDir Path folder;
  private String growing;

  @BeforeEach
  void write() {
    growing = file(folder, "p.graft", "rule add { => (n) } program main { (add or break)! }");
  }

  private static Invocation onTerminal(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = new Supervisor(new Session(InputStream.nullInputStream(), out, err, true)).run(args);
    return new Invocation(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aLargePartialGraphIsNotShown() {
    Invocation run = onTerminal("run", growing, "--max-steps", "1001").exits(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("incomplete", "nodes: 1001", "give -o PATH");
  }

  @Test
  void itIsShownWhenSmallOrAskedFor() {
    assertThat(onTerminal("run", growing, "--max-steps", "1000").out()).hasLineCount(1000);
    assertThat(onTerminal("run", growing, "--max-steps", "1001", "-o", "-").out())
        .hasLineCount(1001);
    assertThat(graft("run", growing, "--max-steps", "1001").out()).hasLineCount(1001);
    onTerminal("run", growing, "--max-steps", "1001", "--json").answers("graph.nodes.#=1001");
  }

  @Test
  void aLargeResultIsShown() {
    String input = file(folder, "g.graph", graft("run", growing, "--max-steps", "1001").out());
    String idle = file(folder, "idle.graft", "program main { skip }");
    assertThat(onTerminal("run", idle, input).exits(0).out()).hasLineCount(1001);
    assertThat(onTerminal("explore", idle, input).exits(0).out()).contains("(n1000)");
  }

  @Test
  void manyResultsOfAStoppedExplorationAreOnlyCounted() {
    Invocation explore = onTerminal("explore", growing, "--max-states", "300").exits(3);
    assertThat(explore.out()).contains("results").doesNotContain("(n0)");
    assertThat(explore.err()).contains("give -o PATH");
    assertThat(graft("explore", growing, "--max-states", "300").out()).contains("(n0)");
  }
}
