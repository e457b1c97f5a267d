package graft.internal.semantics.match;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IncrementalFinderTest {
  @Test
  void findsAMatchExactlyWhenASearchFromTheStartDoes() {
    int revived = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      if (seed % 2 == 0) {
        generator.withTerms();
      }
      Random random = generator.random();
      Pattern pattern = generator.pattern(1 + random.nextInt(3), random.nextInt(3));
      MatchQuery query =
          new MatchQuery(
              pattern,
              generator.condition(pattern, random.nextInt(4)),
              seed % 7 == 0 ? List.of(0) : List.of());
      HostGraph graph = generator.graph(6, 9);
      Evaluator evaluator = Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
      MatchSearch plain = evaluator.search(query);
      MatchFinder finder =
          new IncrementalFinder(query, new int[40], null, (MatchEnvironment) evaluator);
      boolean hadOne = true;
      int checkpoint = graph.checkpoint();
      for (int round = 0; round < 40; round++) {
        int[] match = round % 5 == 4 ? finder.random(new SplittableRandom(round)) : finder.any();
        MatchVisitor same =
            other ->
                match == null
                    || Arrays.stream(pattern.slots()).allMatch(slot -> other[slot] == match[slot]);
        assertThat(plain.find(MatchSearch.NO_CONTEXT, same))
            .as("seed %d, round %d", seed, round)
            .isEqualTo(match != null);
        revived += !hadOne && match != null ? 1 : 0;
        hadOne = match != null;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
          Changes.make(graph, generator);
        }
        if (random.nextInt(8) == 0) {
          graph.rollback(checkpoint);
          checkpoint = graph.checkpoint();
        }
      }
    }
    assertThat(revived).isGreaterThan(3000);
  }

  @Test
  void aCounterThatChangesAtEveryStepStartsNoNewSweep() {
    HostGraph graph = new HostGraph();
    int counter = graph.addNode(PackedLabel.of(Label.of(1), Mark.UNMARKED, true));
    for (int i = 0; i < 5000; i++) {
      graph.addNode(PackedLabel.ofInteger(1));
    }
    Pattern pattern =
        new Pattern(
            Context.EMPTY,
            List.of(
                new Pattern.Node("", new LabelSpec(null, null, true)),
                new Pattern.Node("", LabelSpec.ANY)),
            List.of());
    Condition filter =
        Conditions.and(
            Terms.isInteger(new Term.LabelOf(0)),
            new Condition.HasLabel(2, LabelSpec.of(Label.BLANK)));
    Evaluator evaluator = Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
    evaluator.meter().setCeiling(100_000);
    MatchFinder finder = evaluator.finder(new MatchQuery(pattern, filter), null);
    for (int step = 2; step < 5000; step++) {
      assertThat(finder.any()).isNull();
      graph.relabelNode(counter, PackedLabel.of(Label.of(step), Mark.UNMARKED, true));
    }
    graph.relabelNode(77, PackedLabel.BLANK);
    assertThat(finder.any()[2]).isEqualTo(77);
  }
}
