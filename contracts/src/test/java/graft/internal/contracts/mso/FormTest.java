package graft.internal.contracts.mso;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import org.junit.jupiter.api.Test;

class FormTest {
  @Test
  void aConstraintAndItsSentenceHoldOnTheSameGraphs() {
    int held = 0;
    int tried = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Generator generator = new Generator(seed);
      Condition condition = generator.constraint(3);
      MsoFormula sentence;
      try {
        sentence = Form.of(condition, SizeLimits.standard());
      } catch (Form.Inexpressible e) {
        assertThat(e.what()).contains("#");
        continue;
      }
      for (int i = 0; i < 4; i++, tried++) {
        HostGraph graph = generator.graph(4, 4);
        boolean holds = Definitions.holds(graph, condition);
        assertThat(CondTest.holds(graph, sentence)).as("seed %d", seed).isEqualTo(holds);
        held += holds ? 1 : 0;
      }
    }
    assertThat(tried).isGreaterThan(3000);
    assertThat(held).isBetween(tried / 4, 3 * tried / 4);
  }
}
