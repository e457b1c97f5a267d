package graft.internal.semantics.satisfaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Look;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.Check;
import graft.internal.semantics.match.Lookout;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.match.Search;
import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrackerTest {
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
      Check tracked = new Tracker(evaluator(graph)).closed(condition);
      boolean last = false;
      int checkpoint = graph.checkpoint();
      for (int round = 0; round < 40; round++) {
        boolean expected = plain.holds(condition);
        assertThat(tracked.holds(Search.NO_CONTEXT))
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
      Search all = plain.search(pattern, Condition.TRUE);
      Check expected = plain.compile(filter, pattern.inner());
      Tracker tracker = new Tracker(evaluator(graph));
      Check tracked = tracker.compile(filter, pattern.inner());
      Lookout lookout = tracker.lookout(pattern, filter);
      int checkpoint = graph.checkpoint();
      for (int round = 0; round < 25; round++) {
        int[] match = lookout.match();
        Check same =
            other ->
                match == null
                    || Arrays.stream(pattern.slots()).allMatch(slot -> other[slot] == match[slot]);
        assertThat(all.find(Search.NO_CONTEXT, at -> same.holds(at) && expected.holds(at)))
            .as("seed %d, round %d", seed, round)
            .isEqualTo(match != null);
        assertThat(all.find(Search.NO_CONTEXT, at -> tracked.holds(at) != expected.holds(at)))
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
      Tracker tracker = new Tracker(evaluator(graph));
      for (int i = 0; i < 400; i++) {
        Condition condition = generator.constraint(1 + i % 2);
        assertThat(tracker.closed(condition).holds(Search.NO_CONTEXT))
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
    Condition red = new Condition.Has(0, new Look(null, Mark.RED, null));
    Condition never = new Condition.Has(0, Look.of(Label.of("a")));
    Pattern node = new Pattern(Context.EMPTY, List.of(new Pattern.Node("", Look.ANY)), List.of());
    Condition body =
        new Condition.Or(
            List.of(
                new Condition.And(
                    List.of(new Condition.Or(List.of(Conditions.not(red), overflows)), never)),
                never));
    HostGraph graph = new HostGraph();
    graph.addNode(Paint.ofInteger(Long.MAX_VALUE));
    Check tracked = new Tracker(evaluator(graph)).closed(Conditions.exists(node, body));
    assertThat(tracked.holds(Search.NO_CONTEXT)).isFalse();
    graph.paintNode(0, Paint.of(Label.of(Long.MAX_VALUE), Mark.RED, false));
    assertThatThrownBy(() -> tracked.holds(Search.NO_CONTEXT)).isInstanceOf(Overflow.class);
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
