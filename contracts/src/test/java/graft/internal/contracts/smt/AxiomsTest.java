package graft.internal.contracts.smt;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AxiomsTest {
  @Test
  void everyAxiomThatTheSolverIsGivenHoldsOfFiniteGraphs() {
    Map<Axiom.Schema, Integer> tested = new EnumMap<>(Axiom.Schema.class);
    for (int seed = 0; seed < 90; seed++) {
      Generator generator = seed % 3 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
      Pattern pattern = generator.pattern(2, 2);
      List<Condition> parts =
          IntStream.range(0, 5).mapToObj(i -> generator.condition(pattern, i / 2)).toList();
      Skolemiser problem =
          new Skolemiser(
              ConditionTranslation.of(new Condition.Exists(pattern, new Condition.And(parts))),
              Skolemiser.SetInstances.SAME_NAME);
      List<Axiom> axioms = Axioms.of(problem, EnumSet.allOf(Axioms.Family.class));
      for (int round = 0; round < 4; round++) {
        HostGraph graph = generator.graph(4, 4);
        Meaning meaning = new Meaning(graph, generator.random());
        for (Axiom axiom : axioms) {
          assertThat(meaning.holds(axiom.formula()))
              .withFailMessage(() -> axiom + " fails on " + Definitions.describe(graph))
              .isTrue();
          tested.merge(axiom.schema(), 1, Integer::sum);
        }
      }
    }
    assertThat(tested).containsOnlyKeys(Axiom.Schema.values());
    assertThat(tested.values()).allMatch(count -> count > 40);
  }

  @Test
  void aConditionItsFormulaAndTheirCasesHoldOfTheSameGraphs() {
    for (int seed = 0; seed < 400; seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed).withTerms() : new Generator(seed);
      Condition condition = generator.constraint(3);
      SmtFormula formula = ConditionTranslation.of(condition);
      HostGraph graph = generator.graph(3, 3);
      Meaning meaning = new Meaning(graph, generator.random());
      assertThat(
              List.of(meaning.holds(formula), meaning.holds(SmtFormulas.or(CaseSplit.of(formula)))))
          .as("seed %d", seed)
          .containsOnly(Definitions.holds(graph, condition));
    }
  }
}
