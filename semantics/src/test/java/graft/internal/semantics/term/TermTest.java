package graft.internal.semantics.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TermTest {
  private static final Pattern.Node NODE = new Pattern.Node("", LabelSpec.ANY);
  private static final Term LABEL = new Term.LabelOf(0);

  @ParameterizedTest
  @EnumSource(MatcherKind.class)
  void attributedRulesMakeTheStepsOfTheDefinitions(MatcherKind kind) {
    int computed = 0;
    for (int seed = 0; seed < (kind == MatcherKind.PLAN ? 4000 : 1000); seed++) {
      Generator generator = new Generator(seed).withoutSets().withTerms();
      Rule rule = generator.rule();
      HostGraph graph = generator.graph(4, 5);
      List<String> results = new ArrayList<>();
      new ApplicableMatches(rule, Evaluators.of(graph, kind, Budget.unlimited()))
          .find(
              match -> {
                HostGraph result = graph.copy();
                new Rewrite(rule, result).apply(match);
                return !results.add(Definitions.describe(result));
              });
      assertThat(results)
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(
              Definitions.derivations(graph, rule).stream()
                  .map(step -> Definitions.describe(step.result()))
                  .toList());
      computed += rule.computed().isEmpty() ? 0 : results.size();
    }
    assertThat(computed).isGreaterThan(100);
  }

  @Test
  void arithmeticIsExactUpToSixtyFourBits() {
    long[] edges = {
      Long.MIN_VALUE,
      Long.MIN_VALUE + 1,
      -(1L << 58) - 1,
      -7,
      -1,
      0,
      2,
      (1L << 58) - 1,
      1L << 58,
      Long.MAX_VALUE
    };
    for (long left : edges) {
      HostGraph graph = new HostGraph();
      graph.addNode(PackedLabel.ofInteger(left));
      for (long right : edges) {
        for (Term.Operator operator : Term.Operator.values()) {
          Condition test =
              new Condition.Compare(
                  Relation.LESS, new Term.Binary(operator, LABEL, Terms.of(right)), LABEL);
          CompiledCondition check =
              Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited())
                  .compile(test, new Context(1, 0));
          assertThat(outcome(() -> check.holds(new int[2])))
              .isEqualTo(outcome(() -> Definitions.holds(graph, test, new int[2])));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatcherKind.class)
  void overflowCountsOnlyAtAMatchThatNothingElseRulesOut(MatcherKind kind) {
    Pattern edge =
        new Pattern(
            Context.EMPTY,
            List.of(new Pattern.Node("", new LabelSpec(null, null, true)), NODE),
            List.of(new Pattern.Edge("", 0, 2, true, LabelSpec.ANY)));
    Condition where =
        Conditions.and(
            new Condition.Compare(
                Relation.GREATER,
                new Term.Binary(Term.Operator.PLUS, LABEL, Terms.of(1)),
                Terms.of(0)),
            new Condition.HasLabel(2, LabelSpec.of(Label.of(1))));
    Rule rule =
        new Rule(
            "grow", edge, edge, Map.of(0, 0, 1, 1, 2, 2), where, Condition.TRUE, Location.NOWHERE);
    HostGraph graph = new HostGraph();
    graph.addEdge(
        graph.addNode(PackedLabel.of(Label.of(Long.MAX_VALUE), Mark.UNMARKED, true)),
        graph.addNode(PackedLabel.BLANK),
        PackedLabel.BLANK);
    ApplicableMatches matches =
        new ApplicableMatches(rule, Evaluators.of(graph, kind, Budget.unlimited()));
    assertThat(matches.find(MatchVisitor.FIRST)).isFalse();
    graph.relabelNode(1, PackedLabel.ofInteger(1));
    assertThatThrownBy(() -> matches.find(MatchVisitor.FIRST))
        .isInstanceOf(Overflow.class)
        .hasMessageContaining("rule grow");
  }

  private static String outcome(BooleanSupplier test) {
    try {
      return Boolean.toString(test.getAsBoolean());
    } catch (Overflow overflow) {
      return "overflow";
    }
  }
}
