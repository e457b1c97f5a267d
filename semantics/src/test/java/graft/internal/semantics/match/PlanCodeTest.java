package graft.internal.semantics.match;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlanCodeTest {
  @Test
  void bytecodeFindsTheChainsFirstMatch() {
    int found = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Generator generator = new Generator(seed).withoutSets().withTerms();
      Random random = generator.random();
      Pattern pattern = generator.pattern(1 + random.nextInt(3), random.nextInt(3));
      Query query =
          new Query(
              pattern,
              generator.condition(pattern, random.nextInt(4)),
              seed % 9 == 0 ? List.of(0) : List.of());
      HostGraph graph = new HostGraph();
      Workspace workspace = (Workspace) Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
      int[] starts = pattern.slots();
      List<Move> moves = Planner.scanning(starts[random.nextInt(starts.length)], query, workspace);
      Check compiled = PlanCode.of(moves, pattern.inner(), workspace);
      Search chain = new Chain(moves, pattern.inner(), workspace);
      for (int round = 0; compiled != null && round < 8; round++) {
        graph.load(generator.graph(5, 12));
        int[] expected = new int[40];
        int[] actual = new int[40];
        boolean matches = chain.find(expected, Check.ALWAYS);
        assertThat(compiled.holds(actual)).as("seed %d", seed).isEqualTo(matches);
        for (int slot : matches ? starts : new int[0]) {
          assertThat(actual[slot]).as("seed %d", seed).isEqualTo(expected[slot]);
        }
        found += matches ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThan(2000);
  }
}
