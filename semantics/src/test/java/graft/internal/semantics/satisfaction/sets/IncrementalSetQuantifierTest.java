package graft.internal.semantics.satisfaction.sets;

import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.exists;
import static graft.internal.semantics.condition.Conditions.forall;
import static graft.internal.semantics.condition.Conditions.not;
import static graft.internal.semantics.condition.Conditions.or;
import static graft.internal.semantics.satisfaction.sets.Examples.EDGE;
import static graft.internal.semantics.satisfaction.sets.Examples.NODE;
import static graft.internal.semantics.satisfaction.sets.Examples.colourable;
import static graft.internal.semantics.satisfaction.sets.Examples.edge;
import static graft.internal.semantics.satisfaction.sets.Examples.evaluator;
import static graft.internal.semantics.satisfaction.sets.Examples.in;
import static graft.internal.semantics.satisfaction.sets.Examples.nodeSets;
import static graft.internal.semantics.satisfaction.sets.Examples.pattern;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.testkit.Changes;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class IncrementalSetQuantifierTest {
  private static final Condition FIRST_EDGE = new Condition.Member(Slot.edge(0), 0);
  private static final Pattern AT_NODE = pattern(1, 0, 1, edge(0, 1, false));

  /** An independent set that has a neighbour of every other node. */
  private static final Condition.ExistsSet DOMINATED =
      nodeSets(
          1,
          and(
              forall(EDGE, not(and(in(0, 0), in(1, 0)))),
              forall(NODE, or(in(0, 0), exists(AT_NODE, in(1, 0))))));

  /** For all pairs of nodes: if there is an edge, they differ. */
  private static final Condition.ExistsSet BY_PAIRS =
      nodeSets(
          1,
          forall(
              Examples.PAIR,
              Conditions.implies(
                  exists(pattern(2, 0, 0, edge(0, 1, true)), Condition.TRUE),
                  new Condition.Iff(in(0, 0), not(in(1, 0))))));

  /** Edges are in and out by turns along every directed walk. */
  private static final Condition.ExistsSet ALTERNATING =
      edgeSet(
          forall(
              pattern(0, 0, 3, edge(0, 1, true), edge(1, 2, true)),
              new Condition.Iff(FIRST_EDGE, not(new Condition.Member(Slot.edge(1), 0)))));

  private static final Condition.ExistsSet PERFECT_MATCHING =
      edgeSet(
          and(
              forall(NODE, exists(AT_NODE, FIRST_EDGE)),
              forall(
                  pattern(0, 0, 3, edge(0, 1, false), edge(1, 2, false)),
                  not(and(FIRST_EDGE, new Condition.Member(Slot.edge(1), 0))))));

  @Test
  void agreesWithTheQuantifierOnWellKnownProperties() {
    List<Condition.ExistsSet> known =
        List.of(colourable(2), colourable(3), BY_PAIRS, DOMINATED, ALTERNATING, PERFECT_MATCHING);
    agree(200, generator -> known.get(generator.random().nextInt(known.size())));
  }

  @Test
  void seesChangesAtTheEdgeOfTheLocalityRadius() {
    Condition two = exists(pattern(1, 0, 2, edge(0, 1, true), edge(1, 2, true)), Condition.TRUE);
    Condition member = exists(pattern(1, 0, 2, edge(0, 1, true), edge(1, 2, false)), not(in(2, 0)));
    Condition balanced =
        new Condition.Compare(
            Relation.EQUAL,
            new Term.Degree(Slot.node(1), true),
            new Term.Degree(Slot.node(1), false));
    Condition apart = forall(EDGE, not(and(in(0, 0), in(1, 0))));
    for (Condition far : List.of(two, member, exists(AT_NODE, balanced))) {
      Condition defined = forall(NODE, new Condition.Iff(in(0, 0), far));
      agree(100, generator -> nodeSets(1, and(defined, apart)));
    }
  }

  @Test
  void agreesWithTheQuantifierOnAnyShape() {
    agree(250, generator -> new SetConditions(generator.random()).next(Context.EMPTY, 3));
  }

  @Test
  void agreesWithTheQuantifierOnLaws() {
    agree(
        Integer.getInteger("seeds", 700),
        generator -> {
          List<Sort> sorts =
              List.of(Sort.NODE, generator.random().nextBoolean() ? Sort.NODE : Sort.EDGE);
          Condition body = and(universal(generator, sorts), universal(generator, sorts));
          return new Condition.ExistsSet(
              0, Sort.NODE, "X", new Condition.ExistsSet(1, sorts.get(1), "Y", body));
        });
  }

  @Test
  void growingATreeOrAStarIsLinear() {
    for (Condition.ExistsSet condition : List.of(colourable(2), colourable(3), BY_PAIRS)) {
      assertLinear(condition, (graph, random) -> sprout(graph, 0));
    }
    for (Condition.ExistsSet condition :
        List.of(colourable(2), colourable(3), DOMINATED, ALTERNATING)) {
      assertLinear(condition, (graph, random) -> sprout(graph, random.nextInt(graph.nodeCount())));
    }
  }

  @Test
  void subdividingEdgesAndJoiningOldNodesIsLinear() {
    assertLinear(
        colourable(2),
        (graph, random) -> {
          int edge = random.nextInt(graph.edgeCount());
          int source = graph.source(edge);
          int target = graph.target(edge);
          graph.removeEdge(edge);
          graph.addEdge(sprout(graph, sprout(graph, source)), target, PackedLabel.BLANK);
        });
    assertLinear(
        colourable(2),
        (graph, random) -> {
          graph.addEdge(random.nextInt(2), graph.nodeCount() - 1, PackedLabel.BLANK);
          graph.addNode(PackedLabel.BLANK);
        });
  }

  @Test
  void staysFalseWithoutWorkUntilSomethingGoes() {
    HostGraph graph = Examples.cycle(5);
    Evaluator evaluator = evaluator(graph);
    IncrementalSetQuantifier quantifier = new IncrementalSetQuantifier(colourable(2), evaluator);
    assertThat(quantifier.holds(MatchSearch.NO_CONTEXT)).isFalse();
    long work = evaluator.meter().work();
    sprout(graph, 0);
    graph.relabelNode(0, LabelSpec.of(Label.BLANK).bits() | PackedLabel.ROOT_BIT);
    assertThat(quantifier.holds(MatchSearch.NO_CONTEXT)).isFalse();
    assertThat(evaluator.meter().work()).isEqualTo(work);
    graph.removeEdge(0);
    assertThat(quantifier.holds(MatchSearch.NO_CONTEXT)).isTrue();
  }

  @Test
  void anAbandonedRepairIsTakenUpAgain() {
    HostGraph graph = Examples.cycle(10_000);
    Evaluator evaluator = evaluator(graph);
    IncrementalSetQuantifier quantifier = new IncrementalSetQuantifier(colourable(2), evaluator);
    assertThat(quantifier.holds(MatchSearch.NO_CONTEXT)).isTrue();
    graph.addEdge(0, 5000, PackedLabel.BLANK);
    evaluator.meter().setCeiling(evaluator.meter().work());
    assertThatThrownBy(() -> quantifier.holds(MatchSearch.NO_CONTEXT))
        .isInstanceOf(Meter.Exceeded.class);
    evaluator.meter().setCeiling(Long.MAX_VALUE);
    assertThat(quantifier.holds(MatchSearch.NO_CONTEXT)).isFalse();
  }

  private static void agree(int seeds, Function<Generator, Condition.ExistsSet> conditions) {
    int flips = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed) : new Generator(seed).withTerms();
      Random random = generator.random();
      Condition.ExistsSet condition = conditions.apply(generator);
      HostGraph graph = generator.graph(4, 4);
      IncrementalSetQuantifier quantifier =
          new IncrementalSetQuantifier(condition, evaluator(graph));
      SetQuantifier plain = new SetQuantifier(condition, Context.EMPTY, evaluator(graph));
      int checkpoint = -1;
      boolean last = true;
      for (int step = 0; step < 60; step++) {
        if (random.nextInt(40) == 0) {
          graph.load(generator.graph(5, 5));
          checkpoint = -1;
        } else if (checkpoint >= 0 && random.nextInt(3) == 0) {
          graph.rollback(checkpoint);
          checkpoint = -1;
        } else if (checkpoint < 0 && random.nextInt(3) == 0) {
          checkpoint = graph.checkpoint();
        }
        for (int changes = random.nextInt(4); changes > 0; changes--) {
          Changes.make(graph, generator);
        }
        long version = graph.version();
        boolean expected = plain.holds(MatchSearch.NO_CONTEXT);
        assertThat(quantifier.holds(MatchSearch.NO_CONTEXT))
            .as("seed %d, step %d", seed, step)
            .isEqualTo(expected);
        assertThat(graph.version()).isEqualTo(version);
        flips += expected != last ? 1 : 0;
        last = expected;
      }
    }
    assertThat(flips).isGreaterThan(seeds / 2);
  }

  private static Condition universal(Generator generator, List<Sort> sorts) {
    Pattern pattern = connected(generator, Context.EMPTY);
    return forall(pattern, formula(generator, pattern, sorts, 2));
  }

  private static Condition formula(Generator generator, Pattern in, List<Sort> sorts, int depth) {
    Random random = generator.random();
    Context context = in.inner();
    int kind = random.nextInt(depth == 0 ? 4 : 12);
    Condition formula;
    if (kind == 0 && context.nodes() < 4 && in.context().nodes() == 0) {
      formula = generator.withoutSets().condition(in, random.nextInt(2));
    } else if (kind < 4) {
      int set = context.edges() == 0 ? 0 : random.nextInt(2);
      formula =
          sorts.get(set) == Sort.NODE
              ? in(random.nextInt(context.nodes()), set)
              : new Condition.Member(Slot.edge(random.nextInt(context.edges())), set);
    } else if (kind < 6) {
      Pattern inner = connected(generator, context);
      formula = exists(inner, formula(generator, inner, sorts, depth - 1));
    } else {
      Condition left = formula(generator, in, sorts, depth - 1);
      Condition right = formula(generator, in, sorts, depth - 1);
      formula = kind < 9 ? or(left, right) : new Condition.Iff(left, right);
    }
    return random.nextBoolean() ? formula : not(formula);
  }

  private static Pattern connected(Generator generator, Context context) {
    Random random = generator.random();
    List<Pattern.Node> nodes = new ArrayList<>();
    List<Pattern.Edge> edges = new ArrayList<>();
    int all = context.nodes() + 1 + random.nextInt(context.nodes() == 0 ? 3 : 2);
    for (int node = context.nodes(); node < all; node++) {
      nodes.add(new Pattern.Node("v" + node, spec(generator, Sort.NODE)));
      if (node > 0) {
        edges.add(link(generator, node, random.nextInt(node)));
      }
    }
    if (random.nextInt(6) == 0) {
      edges.add(link(generator, random.nextInt(all), random.nextInt(all)));
    }
    return new Pattern(context, nodes, edges);
  }

  private static Pattern.Edge link(Generator generator, int one, int other) {
    boolean forth = generator.random().nextBoolean();
    return new Pattern.Edge(
        "e",
        Slot.node(forth ? one : other),
        Slot.node(forth ? other : one),
        generator.random().nextBoolean(),
        spec(generator, Sort.EDGE));
  }

  private static LabelSpec spec(Generator generator, Sort sort) {
    return generator.random().nextInt(5) == 0
        ? LabelSpec.of(PackedLabel.label(generator.packed(sort)))
        : LabelSpec.ANY;
  }

  private static void assertLinear(
      Condition.ExistsSet condition, BiConsumer<HostGraph, Random> step) {
    HostGraph graph = Examples.graph(3, 0, 1);
    Evaluator evaluator = evaluator(graph);
    IncrementalSetQuantifier quantifier = new IncrementalSetQuantifier(condition, evaluator);
    Random random = new Random(1);
    long early = 0;
    for (int steps = 1; steps <= 4000; steps++) {
      step.accept(graph, random);
      assertThat(quantifier.holds(MatchSearch.NO_CONTEXT)).isTrue();
      early = steps == 400 ? evaluator.meter().work() : early;
    }
    assertThat(evaluator.meter().work()).isLessThan(15 * early);
  }

  private static int sprout(HostGraph graph, int parent) {
    int child = graph.addNode(PackedLabel.BLANK);
    graph.addEdge(parent, child, PackedLabel.BLANK);
    return child;
  }

  private static Condition.ExistsSet edgeSet(Condition body) {
    return new Condition.ExistsSet(0, Sort.EDGE, "M", body);
  }
}
