package graft.internal.semantics.eval;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
  @ParameterizedTest
  @EnumSource(MatcherKind.class)
  void agreesWithTheDefinitionsWhileTheGraphChanges(MatcherKind kind) {
    int holding = 0;
    int seeds = kind == MatcherKind.PLAN ? 4000 : 800;
    for (int seed = 0; seed < seeds; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Condition condition = (seed % 2 == 0 ? generator.withTerms() : generator).constraint(4);
      HostGraph graph = generator.graph(5, 8);
      Evaluator evaluator = Evaluators.of(graph, kind, Budget.unlimited());
      for (int round = 0; round < 4; round++) {
        boolean expected = Definitions.holds(graph, condition);
        assertThat(evaluator.holds(condition)).as("seed %d", seed).isEqualTo(expected);
        holding += expected ? 1 : 0;
        Changes.make(graph, generator);
      }
    }
    assertThat(holding).isBetween(seeds, 3 * seeds);
  }

  @Test
  void bothMatchersOfferEachMatchOfTheDefinitionOnce() {
    int matches = 0;
    for (int seed = 0; seed < 2500; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Pattern pattern =
          generator.pattern(generator.random().nextInt(4), generator.random().nextInt(3));
      Condition filter =
          Conditions.and(generator.condition(pattern, 2), generator.condition(pattern, 0));
      matches += compare(generator.graph(6, 9), pattern, filter, seed);
    }
    assertThat(matches).isGreaterThan(1500);
  }

  @Test
  void pathAtomsProposeExactlyTheNodesThatTheyWouldPass() {
    int matches = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      Pattern.Node node = new Pattern.Node("", LabelSpec.ANY);
      boolean barring = random.nextBoolean();
      Pattern pattern =
          new Pattern(
              Context.EMPTY,
              Collections.nCopies(barring ? 3 : 2, node),
              barring ? List.of(new Pattern.Edge("", 0, 4, true, LabelSpec.ANY)) : List.of());
      boolean directed = random.nextBoolean();
      List<Label> via = random.nextInt(3) == 0 ? List.of(Label.BLANK) : List.of();
      List<Integer> barred = barring ? List.of(1) : List.of();
      Condition there = new Condition.Path(0, 2, directed, via, barred);
      Condition back = new Condition.Path(2, 0, directed, via, barred);
      Condition across = new Condition.Path(barring ? 4 : 2, 0, directed, via, barred);
      List<Condition> filters =
          List.of(
              there,
              back,
              Conditions.and(there, back),
              Conditions.not(there),
              Conditions.not(back),
              Conditions.or(across, Conditions.not(there)));
      matches += compare(generator.graph(7, 9), pattern, filters.get(seed % filters.size()), seed);
    }
    assertThat(matches).isGreaterThan(5000);
  }

  @Test
  void countsInsteadOfPermutingLikeNodes() {
    HostGraph graph = new HostGraph();
    for (int i = 0; i < 60; i++) {
      graph.addNode(PackedLabel.ofInteger(i % 2));
    }
    Pattern.Node odd = new Pattern.Node("", LabelSpec.of(Label.of(1)));
    Condition thirtyMore =
        new Condition.Exists(
            new Pattern(new Context(1, 0), Collections.nCopies(30, odd), List.of()),
            Condition.TRUE);
    Evaluator evaluator = Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
    evaluator.meter().setCeiling(100_000);
    CompiledCondition check = evaluator.compile(thirtyMore, new Context(1, 0));
    assertThat(check.holds(new int[] {0, 0})).isTrue();
    assertThat(check.holds(new int[] {1, 0})).isFalse();
  }

  @Test
  void decidesPathConditionsOnALongChainWithLinearWork() {
    HostGraph chain = new HostGraph();
    int length = 20_000;
    for (int i = 0; i < length; i++) {
      chain.addNode(PackedLabel.BLANK);
    }
    for (int i = 1; i < length; i++) {
      chain.addEdge(i - 1, i, PackedLabel.BLANK);
    }
    Pattern.Node node = new Pattern.Node("", LabelSpec.ANY);
    Pattern pair = new Pattern(Context.EMPTY, List.of(node, node), List.of());
    Pattern edge =
        new Pattern(
            Context.EMPTY,
            List.of(node, node),
            List.of(new Pattern.Edge("", 0, 2, true, LabelSpec.ANY)));
    Condition there = new Condition.Path(0, 2, true, List.of(), List.of());
    Condition back = new Condition.Path(2, 0, true, List.of(), List.of());
    Condition adjacent =
        new Condition.Exists(new Pattern(pair.inner(), List.of(), edge.edges()), Condition.TRUE);
    for (Condition never :
        List.of(
            Conditions.exists(pair, Conditions.and(there, back)),
            Conditions.exists(pair, Conditions.and(adjacent, back)),
            Conditions.exists(
                pair, Conditions.not(new Condition.Path(0, 2, false, List.of(), List.of()))),
            Conditions.exists(edge, new Condition.Path(0, 2, false, List.of(), List.of(1))))) {
      Evaluator evaluator = Evaluators.of(chain, MatcherKind.PLAN, Budget.unlimited());
      evaluator.meter().setCeiling(20L * length);
      assertThat(evaluator.holds(never)).isFalse();
    }
  }

  private static int compare(HostGraph graph, Pattern pattern, Condition filter, int seed) {
    List<String> expected =
        Definitions.matches(graph, pattern, new int[0]).stream()
            .filter(match -> Definitions.holds(graph, filter, match))
            .map(match -> key(pattern, match))
            .sorted()
            .toList();
    for (MatcherKind kind : MatcherKind.values()) {
      List<String> found = new ArrayList<>();
      Evaluators.of(graph, kind, Budget.unlimited())
          .search(pattern, filter)
          .find(MatchSearch.NO_CONTEXT, match -> !found.add(key(pattern, match)));
      Collections.sort(found);
      assertThat(found).as("%s, seed %d", kind, seed).isEqualTo(expected);
    }
    return expected.size();
  }

  private static String key(Pattern pattern, int[] match) {
    return Arrays.toString(Arrays.stream(pattern.slots()).map(slot -> match[slot]).toArray());
  }
}
