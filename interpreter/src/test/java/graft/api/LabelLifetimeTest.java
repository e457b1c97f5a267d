package graft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A label lasts as long as something that a caller holds has it, and no longer. */
class LabelLifetimeTest {
  private static final Options OPTIONS = Options.defaults();

  private static final String TICK =
      """
      rule tick { (a) => (a:{(label(a)[0] + 1) : label(a)[1]}) where label(a)[0] < %d }
      program main %s { tick! }
      """;

  private static GraftFile ticking(int rounds, String contracts) {
    return GraftFile.parse(TICK.formatted(rounds, contracts));
  }

  @Test
  void graphsOutliveAllThatTheyWereMadeFrom() {
    GraftFile breaking = ticking(3, "ensures false");
    List<GraftGraph> graphs = new ArrayList<>();
    graphs.add(GraftFile.parse("graph g { (a:1:declared) }").graph("g"));
    graphs.add(GraftGraph.of(GraftGraph.parse("(a:2:copied)").toJGraphT()));
    graphs.add(ticking(9000, "").run(GraftGraph.parse("(a:0:run), (b:still)"), OPTIONS).graph());
    graphs.add(ticking(4, "").explore(GraftGraph.parse("(a:0:found)"), OPTIONS).results().get(0));
    graphs.add(breaking.run(GraftGraph.parse("(a:0:broken)"), OPTIONS).violation().graph());
    graphs.add(
        breaking.run(GraftGraph.parse("(a:0:step)"), OPTIONS).violation().trace().get(1).graph());
    ExploreResult unopened = ticking(5, "").explore(GraftGraph.parse("(a:0:late)"), OPTIONS);
    System.gc();
    graphs.add(unopened.results().get(0));
    System.gc();

    assertThat(graphs.toString())
        .contains(
            "1:declared",
            "2:copied",
            "9000:run",
            "still",
            "4:found",
            "3:broken",
            "2:step",
            "5:late");
    assertThat(graphs.get(0).isIsomorphicTo(GraftGraph.parse("(b:1:declared)"))).isTrue();
  }

  @Test
  void memoryFollowsTheLiveGraph() throws IOException, InterruptedException {
    assertThat(inHeap(24, 0, SmallHeap.class.getName()).lines())
        .containsExactly("GRAPH", "GRAPH", "GRAPH", "GRAPH", "GRAPH", "120 calls");
  }

  @Test
  void aGraphThatFillsTheHeapGetsNoVerdictAndARemedy(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path program = folder.resolve("grow.graft");
    Files.writeString(
        program,
        """
        graph g { (a:0:x #root) }
        rule grow { (a #root) => (a #unrooted), (b:{(label(a)[0] + 1) : "x"} #root) }
        program main { grow! }
        """);
    String main = "graft.internal.interpreter.cli.Main";
    assertThat(inHeap(24, 3, main, "run", program.toString(), "--graph", "g"))
        .contains("the memory ran out", "GRAFT_OPTS=-Xmx");
  }

  @Test
  void aViolationWhoseTraceFillsTheHeapIsNotSaidToHold(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path program = folder.resolve("count.graft");
    Files.writeString(
        program,
        """
        graph g { (a:0) }
        rule count { (a) => (a:{label(a) + 1}) where label(a) < 1000000 }
        program main ensures false { count! }
        """);
    String main = "graft.internal.interpreter.cli.Main";
    assertThat(inHeap(24, 3, main, "run", program.toString(), "--graph", "g"))
        .contains("the ensures of main is false there", "GRAFT_OPTS=-Xmx")
        .doesNotContain("held");
  }

  @Test
  void millionsOfItemsAreNotWrittenFromAFullHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path program = folder.resolve("add.graft");
    Files.writeString(program, "rule add { => (a) } program main { add! }");
    String main = "graft.internal.interpreter.cli.Main";
    assertThat(inHeap(200, 3, main, "run", program.toString()))
        .contains("fills the heap", "-o PATH");
    assertThat(inHeap(200, 3, main, "run", program.toString(), "--json"))
        .contains("\"graph\":null", "the memory ran out");
  }

  /** Runs a Java of its own, and gives the lines that are not a graph's. */
  private static String inHeap(int megabytes, int exit, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx" + megabytes + "m",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      String output =
          new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .replaceAll("(?m)^\\(.*\n", "");
      assertThat(child.waitFor()).as(output).isEqualTo(exit);
      return output;
    } finally {
      child.destroyForcibly();
    }
  }

  /** Each part makes more labels than its heap could hold. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) {
      run(TICK.formatted(300_000, ""), "(a:0:x)");
      run(
          "rule r { (a) => (a:{label(a) ++ \"12345678\"}) where chars(label(a)) < 30000 } program main { r! }",
          "(a:x)");
      run(TICK.formatted(300_000, "").replace("tick!", "try (tick!; tick)"), "(a:0:x)");
      String count =
          "rule r { (a #root)->(b) => (a:{label(a) + 1})->(b%s) where label(a) < 400000 %s } program main { r! }";
      run(count.formatted(":{label(a) + 288230376151711744}", ""), "(a:0 #root)->(b)");
      run(
          count.formatted("", "and label(b) != label(a) + 288230376151711744"),
          "(a:0 #root)->(b:x)");

      GraftFile file =
          GraftFile.parse("rule r { (a) => (a:{label(a) ++ \"!\"}) } program main { r }");
      GraftGraph chained = GraftGraph.parse("(a:" + "x".repeat(200_000) + ")");
      int calls = 0;
      for (; calls < 120; calls++) {
        chained = file.explore(file.run(chained, OPTIONS).graph(), OPTIONS).results().get(0);
        GraftGraph.parse("(a:" + "y".repeat(200_000 + calls) + ")");
      }
      System.out.println(calls + " calls");
    }

    private static void run(String program, String graph) {
      System.out.println(GraftFile.parse(program).run(GraftGraph.parse(graph), OPTIONS).outcome());
    }
  }
}
