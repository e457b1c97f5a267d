package graft.internal.semantics.satisfaction.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IncrementalEvaluatorTest {
  private static final int FACTOR = Integer.getInteger("graft.seedFactor", 1);

  @Test
  void givesTheVerdictsOfThePlainEvaluator() {
    int flips = 0;
    for (int seed = 0; seed < 6000 * FACTOR; seed++) {
      Generator generator = generator(seed);
      Random random = generator.random();
      Condition condition = generator.constraint(1 + random.nextInt(4));
      HostGraph graph = generator.graph(6, 9);
      Evaluator plain = evaluator(graph);
      CompiledCondition tracked = new IncrementalEvaluator(evaluator(graph)).closed(condition);
      boolean last = false;
      int checkpoint = graph.checkpoint();
      for (int round = 0; round < 40; round++) {
        boolean expected = plain.holds(condition);
        assertThat(tracked.holds(MatchSearch.NO_CONTEXT))
            .as("seed %d, round %d", seed, round)
            .isEqualTo(expected);
        flips += round > 0 && expected != last ? 1 : 0;
        last = expected;
        checkpoint = change(graph, generator, checkpoint);
      }
    }
    assertThat(flips).isGreaterThan(5000);
  }

  @Test
  void findsAndJudgesMatchesAsThePlainEvaluatorDoes() {
    for (int seed = 0; seed < 2500 * FACTOR; seed++) {
      Generator generator = generator(seed);
      Random random = generator.random();
      Pattern pattern = generator.pattern(1 + random.nextInt(2), random.nextInt(2));
      Condition filter = generator.condition(pattern, random.nextInt(4));
      HostGraph graph = generator.graph(6, 9);
      Evaluator plain = evaluator(graph);
      MatchSearch all = plain.search(pattern, Condition.TRUE);
      CompiledCondition expected = plain.compile(filter, pattern.inner());
      IncrementalEvaluator incremental = new IncrementalEvaluator(evaluator(graph));
      CompiledCondition tracked = incremental.compile(filter, pattern.inner());
      MatchMonitor monitor = incremental.monitor(pattern, filter);
      int checkpoint = graph.checkpoint();
      for (int round = 0; round < 25; round++) {
        int[] match = monitor.match();
        CompiledCondition same =
            other ->
                match == null
                    || Arrays.stream(pattern.slots()).allMatch(slot -> other[slot] == match[slot]);
        assertThat(all.find(MatchSearch.NO_CONTEXT, at -> same.holds(at) && expected.holds(at)))
            .as("seed %d, round %d", seed, round)
            .isEqualTo(match != null);
        assertThat(all.find(MatchSearch.NO_CONTEXT, at -> tracked.holds(at) != expected.holds(at)))
            .as("seed %d, round %d", seed, round)
            .isFalse();
        checkpoint = change(graph, generator, checkpoint);
      }
    }
  }

  @Test
  void keepsManyConditionsApart() {
    for (int seed = 0; seed < 40 * FACTOR; seed++) {
      Generator generator = generator(seed);
      HostGraph graph = generator.graph(5, 7);
      Evaluator plain = evaluator(graph);
      IncrementalEvaluator incremental = new IncrementalEvaluator(evaluator(graph));
      for (int i = 0; i < 400; i++) {
        Condition condition = generator.constraint(1 + i % 2);
        assertThat(incremental.closed(condition).holds(MatchSearch.NO_CONTEXT))
            .as("seed %d, condition %d", seed, i)
            .isEqualTo(plain.holds(condition));
      }
    }
  }

  @Test
  void reportsAnOverflowThatAChangeLaysBare() {
    Condition overflows =
        new Condition.Compare(
            Relation.LESS,
            new Term.Binary(Term.Operator.PLUS, new Term.LabelOf(0), Terms.of(1)),
            Terms.of(0));
    Condition red = new Condition.HasLabel(0, new LabelSpec(null, Mark.RED, null));
    Condition never = new Condition.HasLabel(0, LabelSpec.of(Label.of("a")));
    Pattern node =
        new Pattern(Context.EMPTY, List.of(new Pattern.Node("", LabelSpec.ANY)), List.of());
    Condition body =
        new Condition.Or(
            List.of(
                new Condition.And(
                    List.of(new Condition.Or(List.of(Conditions.not(red), overflows)), never)),
                never));
    HostGraph graph = new HostGraph();
    graph.addNode(PackedLabel.ofInteger(Long.MAX_VALUE));
    CompiledCondition tracked =
        new IncrementalEvaluator(evaluator(graph)).closed(Conditions.exists(node, body));
    assertThat(tracked.holds(MatchSearch.NO_CONTEXT)).isFalse();
    graph.relabelNode(0, PackedLabel.of(Label.of(Long.MAX_VALUE), Mark.RED, false));
    assertThatThrownBy(() -> tracked.holds(MatchSearch.NO_CONTEXT)).isInstanceOf(Overflow.class);
  }

  private static Generator generator(int seed) {
    Generator generator = seed % 8 == 0 ? new Generator(seed) : new Generator(seed).withoutSets();
    return seed % 3 == 0 ? generator.withTerms() : generator;
  }

  private static int change(HostGraph graph, Generator generator, int checkpoint) {
    for (int changes = 1 + generator.random().nextInt(3); changes > 0; changes--) {
      Changes.make(graph, generator);
    }
    if (generator.random().nextInt(8) != 0) {
      return checkpoint;
    }
    graph.rollback(checkpoint);
    return graph.checkpoint();
  }

  private static Evaluator evaluator(HostGraph graph) {
    return Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
  }
}
