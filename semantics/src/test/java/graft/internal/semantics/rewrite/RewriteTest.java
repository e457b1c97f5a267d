package graft.internal.semantics.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.reference.Derivation;
import graft.internal.semantics.reference.Morphism;
import graft.internal.semantics.reference.PlainGraph;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the tuned step, and the search for its matches, to {@link Derivation}. */
class RewriteTest {
  @Test
  void theInterpretedStepIsTheDoublePushout() {
    compareSteps(false);
  }

  @Test
  void theCompiledStepIsTheDoublePushout() {
    compareSteps(true);
  }

  @ParameterizedTest
  @EnumSource(MatcherKind.class)
  void theApplicableMatchesAreThoseOfTheDerivations(MatcherKind matcher) {
    int applicable = 0;
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed) : new Generator(seed).withTerms();
      HostGraph graph = generator.graph(4, 5);
      Rule rule = generator.rule();
      PlainGraph plain = PlainGraph.of(graph);
      List<Map<Integer, Integer>> found = new ArrayList<>();
      new ApplicableMatches(rule, Evaluators.of(graph, matcher, Budget.unlimited()))
          .find(match -> !found.add(map(rule.left(), match)));
      assertThat(found)
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(
              Derivation.all(rule, plain).stream().map(step -> step.match().map()).toList());
      applicable += found.size();
      refused += (int) Morphism.fromEmpty(plain).matches(rule.left()).count() - found.size();
    }
    assertThat(List.of(applicable, refused)).allMatch(count -> count > 300);
  }

  private static void compareSteps(boolean compiled) {
    int deletingEdges = 0;
    int computing = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = new Generator(seed).withoutSets().withTerms();
      HostGraph input = generator.graph(4, 6);
      Rule rule = generator.ruleFor(input);
      HostGraph graph = new HostGraph();
      Rewrite rewrite = new Rewrite(rule, graph);
      if (compiled) {
        rewrite.compile();
      }
      for (Derivation step : Derivation.all(rule, PlainGraph.of(input))) {
        graph.load(input);
        int[] comatch = rewrite.apply(Definitions.slots(step.match(), rule.left()));
        assertThat(PlainGraph.of(graph))
            .as("seed %d", seed)
            .isEqualTo(renumberedResult(step, map(rule.right(), comatch)));
        deletingEdges += step.context().ends().size() < input.edgeCount() ? 1 : 0;
        computing += rule.computed().isEmpty() ? 0 : 1;
      }
    }
    assertThat(List.of(deletingEdges, computing)).allMatch(count -> count > 100);
  }

  /** H under the isomorphism that fixes D and turns h into the engine's comatch. */
  private static PlainGraph renumberedResult(Derivation step, Map<Integer, Integer> comatch) {
    Map<Integer, Integer> numbers = new HashMap<>();
    comatch.forEach((slot, item) -> numbers.put(step.comatch().apply(slot), item));
    for (int x : step.context().items()) {
      assertThat(numbers.computeIfAbsent(x, same -> same)).isEqualTo(x);
    }
    assertThat(numbers.values()).doesNotHaveDuplicates();
    SortedMap<Integer, LabelSpec> labels = new TreeMap<>();
    SortedMap<Integer, PlainGraph.Ends> ends = new TreeMap<>();
    step.result().labels().forEach((x, label) -> labels.put(numbers.get(x), label));
    for (int e : step.result().items(Sort.EDGE)) {
      PlainGraph.Ends old = step.result().ends(e);
      ends.put(
          numbers.get(e),
          new PlainGraph.Ends(numbers.get(old.source()), numbers.get(old.target())));
    }
    return new PlainGraph(labels, ends);
  }

  private static Map<Integer, Integer> map(Pattern pattern, int[] slots) {
    Map<Integer, Integer> map = new HashMap<>();
    for (int slot : pattern.slots()) {
      map.put(slot, Slot.isNode(slot) ? Slot.node(slots[slot]) : Slot.edge(slots[slot]));
    }
    return map;
  }
}
