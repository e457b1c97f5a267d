package graft.internal.semantics.match;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.bytecode.GeneratedCode;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlanCodeTest {
  @Test
  void bytecodeFindsTheInterpretersFirstMatch() {
    int found = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Generator generator = new Generator(seed).withoutSets().withTerms();
      Random random = generator.random();
      Pattern pattern = generator.pattern(1 + random.nextInt(3), random.nextInt(3));
      MatchQuery query =
          new MatchQuery(
              pattern,
              generator.condition(pattern, random.nextInt(4)),
              seed % 9 == 0 ? List.of(0) : List.of());
      HostGraph graph = new HostGraph();
      MatchEnvironment env =
          (MatchEnvironment) Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
      int[] starts = pattern.slots();
      List<PlanOp> ops = Planner.scanning(starts[random.nextInt(starts.length)], query, env);
      GeneratedCode compiled = PlanCode.of(ops, pattern.inner(), env);
      MatchSearch interpreter = new PlanInterpreter(ops, pattern.inner(), env);
      for (int round = 0; compiled != null && round < 8; round++) {
        graph.load(generator.graph(5, 12));
        int[] expected = new int[40];
        int[] actual = new int[40];
        boolean matches = interpreter.find(expected, MatchVisitor.FIRST);
        assertThat(compiled.run(actual)).as("seed %d", seed).isEqualTo(matches);
        for (int slot : matches ? starts : new int[0]) {
          assertThat(actual[slot]).as("seed %d", seed).isEqualTo(expected[slot]);
        }
        found += matches ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThan(2000);
  }
}
