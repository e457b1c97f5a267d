package graft.internal.semantics.satisfaction;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathQuantifierRewritesTest {
  @Test
  void rephrasedQuantifiersMeanTheSame() {
    Pattern.Node node = new Pattern.Node("", LabelSpec.ANY);
    Pattern.Edge edge = new Pattern.Edge("", 0, 2, true, LabelSpec.ANY);
    Pattern outer = new Pattern(Context.EMPTY, List.of(node, node), List.of(edge));
    Pattern inner = new Pattern(outer.inner(), List.of(node), List.of());
    int held = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      Condition.Exists exists =
          new Condition.Exists(
              inner,
              seed % 2 == 0
                  ? Conditions.or(roundTrip(0, random), roundTrip(2, random))
                  : Conditions.not(
                      Conditions.and(
                          Conditions.not(roundTrip(0, random)),
                          Conditions.not(roundTrip(2, random)))));
      assertThat(PathQuantifierRewrites.split(exists)).isNotNull();
      HostGraph graph = generator.graph(5, 8);
      Evaluator evaluator = Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
      CompiledCondition check = evaluator.compile(exists, outer.inner());
      MatchSearch matches = evaluator.search(outer, Condition.TRUE);
      MatchVisitor differs = at -> check.holds(at) != Definitions.holds(graph, exists, at);
      assertThat(matches.find(MatchSearch.NO_CONTEXT, differs)).as("seed %d", seed).isFalse();
      held += matches.find(MatchSearch.NO_CONTEXT, check::holds) ? 1 : 0;
    }
    assertThat(held).isBetween(100, 1400);
  }

  private static Condition roundTrip(int slot, Random random) {
    boolean directed = random.nextInt(4) > 0;
    return Conditions.and(path(slot, 4, directed, random), path(4, slot, directed, random));
  }

  private static Condition path(int from, int to, boolean directed, Random random) {
    return new Condition.Path(
        from, to, directed, List.of(), random.nextBoolean() ? List.of(1) : List.of());
  }
}
