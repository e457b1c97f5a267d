package graft.internal.semantics.satisfaction.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Incremental evaluation on graphs that are large enough for its cost to show, and for paths to be
 * kept.
 */
class IncrementalWorkTest {
  private static final LabelSpec ROOT = new LabelSpec(null, null, true);
  private static final Condition LOOPLESS = none(pattern(0, 0, 1, 0, 0), Condition.TRUE);
  private static final Condition CONNECTED = none(pattern(0, 0, 2), Conditions.not(upath()));
  private static final Condition FOREST = none(pattern(0, 0, 2, 0, 1), upath(Slot.edge(0)));
  private static final Pattern A_ROOT =
      new Pattern(Context.EMPTY, List.of(new Pattern.Node("", ROOT)), List.of());

  private static final Map<String, Condition> OF_DAGS =
      Map.of(
          "acyclic",
          Conditions.and(LOOPLESS, none(pattern(0, 0, 2, 0, 1), path(1, 0))),
          "not cyclic",
          none(pattern(0, 0, 2), Conditions.and(path(0, 1), path(1, 0))),
          "connected",
          CONNECTED,
          "no twin edge",
          none(pattern(0, 0, 2, 0, 1), Conditions.exists(pattern(2, 1, 0, 0, 1), Condition.TRUE)),
          "simple",
          Conditions.and(LOOPLESS, none(pattern(0, 0, 2, 0, 1, 0, 1), Condition.TRUE)),
          "the root reaches all",
          none(A_ROOT, Conditions.not(reachesAll())),
          "some root reaches all",
          Conditions.exists(A_ROOT, reachesAll()),
          "each is reached",
          none(
              pattern(0, 0, 1),
              Conditions.and(
                  Conditions.not(new Condition.HasLabel(0, ROOT)),
                  none(new Pattern(new Context(1, 0), A_ROOT.nodes(), List.of()), path(1, 0)))),
          "bounded",
          none(
              pattern(0, 0, 1),
              new Condition.Compare(Relation.GREATER, new Term.Degree(0, true), Terms.of(2))));

  private enum Shape {
    CHAIN,
    STAR,
    TREE,
    DAG
  }

  @Test
  void growingAndPeelingAreLinear() {
    for (Shape shape : Shape.values()) {
      Map<String, Condition> conditions = new TreeMap<>(OF_DAGS);
      if (shape == Shape.DAG) {
        // Deleting a node costs the search for another way between its neighbours.
        conditions.remove("connected");
      } else {
        conditions.put("tree", Conditions.and(CONNECTED, FOREST));
      }
      conditions.forEach(
          (name, condition) ->
              assertThat(work(condition, shape, 4000))
                  .as("%s on a %s", name, shape)
                  .isLessThan(6 * work(condition, shape, 1000)));
    }
  }

  @Test
  void agreesWithAFreshEvaluatorEvenIfInterrupted() {
    int flips = 0;
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Generator(seed).random();
      List<Condition> conditions = new ArrayList<>(new TreeMap<>(OF_DAGS).values());
      conditions.add(FOREST);
      Condition condition = conditions.get(seed % conditions.size());
      HostGraph graph = rooted();
      Evaluator evaluator = evaluator(graph);
      CompiledCondition tracked = new IncrementalEvaluator(evaluator).closed(condition);
      for (int round = 0; round < 150; round++) {
        grow(graph, Shape.values()[seed % 4], random);
        int checkpoint = graph.checkpoint();
        if (random.nextBoolean()) {
          graph.removeEdge(graph.edges().nextAround(random.nextInt(graph.edgeLimit())));
        }
        if (random.nextBoolean()) {
          graph.addEdge(random.nextInt(round + 2), random.nextInt(round + 2), PackedLabel.BLANK);
        }
        interrupt(tracked, evaluator.meter(), random.nextInt(40));
        boolean expected = evaluator(graph).holds(condition);
        flips += expected ? 0 : 1;
        assertThat(tracked.holds(MatchSearch.NO_CONTEXT)).as("seed %d", seed).isEqualTo(expected);
        graph.rollback(checkpoint);
      }
    }
    assertThat(flips).isBetween(2000, 16_000);
  }

  /** Ends an evaluation after so much work. The meter tests its ceiling every 4096 units. */
  private static void interrupt(CompiledCondition check, Meter meter, int after) {
    meter.add(5000);
    meter.add(4096 - after);
    meter.setCeiling(0);
    try {
      check.holds(MatchSearch.NO_CONTEXT);
    } catch (Meter.Exceeded exceeded) {
      assertThat(meter.work()).isPositive();
    }
    meter.setCeiling(Long.MAX_VALUE);
  }

  private static long work(Condition condition, Shape shape, int nodes) {
    HostGraph graph = rooted();
    Evaluator evaluator = evaluator(graph);
    CompiledCondition tracked = new IncrementalEvaluator(evaluator).closed(condition);
    Random random = new Random(1);
    while (graph.nodeCount() < nodes) {
      grow(graph, shape, random);
      assertThat(tracked.holds(MatchSearch.NO_CONTEXT)).isTrue();
    }
    for (int node = nodes - 1; node > 0; node--) {
      while (graph.firstIn(node) >= 0) {
        graph.removeEdge(graph.firstIn(node));
      }
      graph.removeNode(node);
      assertThat(tracked.holds(MatchSearch.NO_CONTEXT)).isTrue();
    }
    return evaluator.meter().work() + nodes;
  }

  private static HostGraph rooted() {
    HostGraph graph = new HostGraph();
    graph.addNode(ROOT.bits());
    return graph;
  }

  private static void grow(HostGraph graph, Shape shape, Random random) {
    int node = graph.addNode(PackedLabel.BLANK);
    int parent = shape == Shape.CHAIN ? node - 1 : shape == Shape.STAR ? 0 : random.nextInt(node);
    graph.addEdge(parent, node, PackedLabel.BLANK);
    if (shape == Shape.DAG && parent > 0) {
      graph.addEdge(random.nextInt(parent), node, PackedLabel.BLANK);
    }
  }

  private static Condition reachesAll() {
    return none(pattern(1, 0, 1), Conditions.not(path(0, 1)));
  }

  private static Condition none(Pattern pattern, Condition body) {
    return Conditions.not(Conditions.exists(pattern, body));
  }

  private static Condition path(int from, int to) {
    return new Condition.Path(Slot.node(from), Slot.node(to), true, List.of(), List.of());
  }

  private static Condition upath(Integer... barred) {
    return new Condition.Path(Slot.node(0), Slot.node(1), false, List.of(), List.of(barred));
  }

  private static Pattern pattern(int boundNodes, int boundEdges, int nodes, int... ends) {
    List<Pattern.Edge> edges = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(
          new Pattern.Edge("", Slot.node(ends[i]), Slot.node(ends[i + 1]), true, LabelSpec.ANY));
    }
    return new Pattern(
        new Context(boundNodes, boundEdges),
        Collections.nCopies(nodes, new Pattern.Node("", LabelSpec.ANY)),
        edges);
  }

  private static Evaluator evaluator(HostGraph graph) {
    return Evaluators.of(graph, MatcherKind.PLAN, Budget.unlimited());
  }
}
