package graft.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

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
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(child.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(new String(child.getInputStream().readAllBytes()).lines())
          .containsExactly("GRAPH", "GRAPH", "GRAPH", "GRAPH", "120 calls");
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
      String count =
          "rule r { (a #root)->(b) => (a:{label(a) + 1})->(b%s) where label(a) < 400000 %s } program main { r! }";
      run(count.formatted(":{label(a) + 4611686018427387904}", ""), "(a:0 #root)->(b)");
      run(
          count.formatted("", "and label(b) != label(a) + 4611686018427387904"),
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
