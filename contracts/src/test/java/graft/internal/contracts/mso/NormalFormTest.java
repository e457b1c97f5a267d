package graft.internal.contracts.mso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.Shapes;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import org.junit.jupiter.api.Test;

class NormalFormTest {
  @Test
  void isEquivalentAndHasThePapersShape() {
    for (int seed = 0; seed < 1200; seed++) {
      Generator generator = seed % 4 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
      Condition condition = generator.constraint(3 + seed % 2);
      Condition normal = NormalForm.of(condition, SizeLimits.standard());
      assertThat(isNormal(normal)).as("seed %d", seed).isTrue();
      for (int i = 0; i < 4; i++) {
        HostGraph graph = generator.graph(4, 4);
        assertThat(Definitions.holds(graph, normal))
            .as("seed %d", seed)
            .isEqualTo(Definitions.holds(graph, condition));
      }
    }
  }

  @Test
  void aPathAmongTooManyNodesReachesALimit() {
    Condition condition = Conditions.exists(Shapes.pattern(590), Shapes.path(0, 1));
    assertThatThrownBy(() -> NormalForm.of(condition, SizeLimits.standard()))
        .isInstanceOf(LimitReached.class)
        .hasMessage("the translation of a path has more than 2000000 cases");
  }

  @Test
  void itsLimitsSpeakOfATranslation() {
    Condition deep = Shapes.some(Shapes.pattern(SizeLimits.MAX_DEPTH + 1));
    assertThatThrownBy(() -> NormalForm.of(deep, SizeLimits.standard()))
        .hasMessage("the translation passes the nesting limit of 600 levels");
    assertThatThrownBy(() -> Form.of(deep, new SizeLimits(Budget.unlimited(), 10)))
        .hasMessage("the translation passes the size limit of 10 subconditions");
  }

  private static boolean isNormal(Condition condition) {
    if (condition instanceof Condition.Exists exists
        && (exists.pattern().slots().length != 1
            || !exists.pattern().edges().stream().allMatch(Pattern.Edge::directed))) {
      return false;
    }
    return !(condition instanceof Condition.Path || condition instanceof Condition.ConstraintRef)
        && Conditions.children(condition).stream().allMatch(NormalFormTest::isNormal);
  }
}
