package graft.internal.semantics.condition;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import org.junit.jupiter.api.Test;

class QuantifierMergingTest {
  @Test
  void meansTheSame() {
    int changed = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Pattern pattern = generator.pattern(1 + seed % 2, seed / 2 % 2);
      Condition.Exists nested = new Condition.Exists(pattern, generator.condition(pattern, 3));
      assertThat(QuantifierMerging.of(nested, (inner, context) -> false)).isSameAs(nested);
      Condition.Exists merged = QuantifierMerging.of(nested, (inner, context) -> true);
      if (merged.pattern().slots().length > pattern.slots().length) {
        changed++;
        for (int round = 0; round < 5; round++) {
          HostGraph graph = generator.graph(5, 7);
          assertThat(Definitions.holds(graph, merged))
              .as("seed %d", seed)
              .isEqualTo(Definitions.holds(graph, nested));
        }
      }
    }
    assertThat(changed).isGreaterThan(50);
  }
}
