package graft.internal.semantics.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.bytecode.IntegerCode;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import org.junit.jupiter.api.Test;

class StepCodeTest {
  @Test
  void bytecodeMakesTheSameStep() {
    int compared = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = new Generator(seed).withoutSets().withTerms();
      HostGraph input = generator.graph(4, 6);
      Rule rule = generator.ruleFor(input);
      HostGraph graph = new HostGraph();
      Rewrite rewrite = new Rewrite(rule, graph);
      rewrite.compile();
      for (Definitions.Derivation step : Definitions.derivations(input, rule)) {
        graph.load(input);
        assertThat(rewrite.apply(step.match())).as("seed %d", seed).isEqualTo(step.comatch());
        assertThat(Definitions.describe(graph))
            .as("seed %d", seed)
            .isEqualTo(Definitions.describe(step.result()));
        compared += rule.computed().isEmpty() ? 0 : 1;
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  @Test
  void onlyTermsThatCannotOverflowAreCompiled() {
    Term label = new Term.LabelOf(0);
    assertThat(IntegerCode.supports(new Term.Binary(Term.Operator.TIMES, label, Terms.of(15))))
        .isTrue();
    assertThat(IntegerCode.supports(new Term.Binary(Term.Operator.TIMES, label, Terms.of(-32))))
        .isFalse();
    assertThat(
            IntegerCode.supports(
                new Term.Binary(Term.Operator.PLUS, label, Terms.of(Long.MAX_VALUE))))
        .isFalse();
    assertThat(IntegerCode.supports(new Term.Unary(Term.Function.NEGATE, Terms.of(Long.MIN_VALUE))))
        .isFalse();
    assertThat(IntegerCode.supports(new Term.Binary(Term.Operator.DIVIDE, label, label))).isFalse();
  }
}
