package graft.internal.semantics.satisfaction.sets;

import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.exists;
import static graft.internal.semantics.condition.Conditions.forall;
import static graft.internal.semantics.condition.Conditions.implies;
import static graft.internal.semantics.condition.Conditions.not;
import static graft.internal.semantics.condition.Conditions.or;
import static graft.internal.semantics.satisfaction.sets.Examples.EDGE;
import static graft.internal.semantics.satisfaction.sets.Examples.NODE;
import static graft.internal.semantics.satisfaction.sets.Examples.PAIR;
import static graft.internal.semantics.satisfaction.sets.Examples.colourable;
import static graft.internal.semantics.satisfaction.sets.Examples.cycle;
import static graft.internal.semantics.satisfaction.sets.Examples.differ;
import static graft.internal.semantics.satisfaction.sets.Examples.evaluator;
import static graft.internal.semantics.satisfaction.sets.Examples.in;
import static graft.internal.semantics.satisfaction.sets.Examples.nodeSets;
import static graft.internal.semantics.satisfaction.sets.Examples.partition;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SetQuantifierTest {
  private static final int[] NONE = {};

  @Test
  void tunedAndPlainAgreeWithTheDefinitionAndTheSetsAreWitnesses() {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < Integer.getInteger("seeds", 1200); seed++) {
      Generator generator = new Generator(seed);
      Pattern around = seed % 3 == 0 ? NODE : Pattern.EMPTY;
      Condition.ExistsSet condition =
          new SetConditions(generator.random()).next(around.inner(), 2 + seed % 4);
      HostGraph graph = new HostGraph();
      Evaluator evaluator = evaluator(graph);
      SetQuantifier tuned = new SetQuantifier(condition, around.inner(), evaluator);
      SetQuantifier plain = new SetQuantifier(condition, around.inner(), evaluator, false);
      for (int round = 0; round < 3; round++) {
        graph.load(generator.graph(3, 3));
        if (round == 2 && graph.edgeCount() > 1) {
          graph.removeEdge(0);
        }
        for (int[] slots : Definitions.matches(graph, around, NONE)) {
          boolean expected = Definitions.holds(graph, condition, slots);
          verdicts[expected ? 1 : 0]++;
          assertThat(tuned.holds(slots)).as("seed %d", seed).isEqualTo(expected);
          assertThat(plain.holds(slots)).as("plain, seed %d", seed).isEqualTo(expected);
          SetQuantifier.Outcome outcome = tuned.decide(slots);
          assertThat(outcome.holds() && isWitness(graph, outcome, slots))
              .as("witness, seed %d", seed)
              .isEqualTo(expected);
        }
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(500);
  }

  @Test
  void comparisonsAreGroundedAsTheDefinitionSays() {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 600; seed++) {
      Generator generator = new Generator(seed).withTerms();
      Condition.ExistsSet condition =
          nodeSets(
              1,
              and(
                  forall(
                      NODE,
                      new Condition.Iff(in(0, 0), generator.withoutSets().condition(NODE, 1))),
                  forall(
                      PAIR,
                      or(
                          new Condition.Iff(in(0, 0), in(1, 0)),
                          generator.withoutSets().condition(PAIR, 1)))));
      HostGraph graph = generator.graph(4, 4);
      boolean expected = Definitions.holds(graph, condition);
      verdicts[expected ? 1 : 0]++;
      for (boolean tuned : new boolean[] {true, false}) {
        assertThat(new SetQuantifier(condition, Context.EMPTY, evaluator(graph), tuned).holds(NONE))
            .as("seed %d", seed)
            .isEqualTo(expected);
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(20);
  }

  @Test
  void refinementFindsAndExcludesHamiltonianCycles() {
    for (int size = 5; size <= 11; size++) {
      assertThat(holds(Examples.hamiltonian(), Examples.petersen(size)))
          .as("size %d", size)
          .isEqualTo(size % 6 != 5);
    }
  }

  @Test
  void aLongCycleNeedsNoDeepStackAndLinearWork() {
    assertLinear(colourable(2), 50_000);
  }

  @Test
  void allPairsWithAnEdgeAreGroundedByEdge() {
    Pattern forth = Examples.pattern(2, 0, 0, Examples.edge(0, 1, true));
    Pattern back = Examples.pattern(2, 0, 0, Examples.edge(1, 0, true));
    Condition guarded = implies(exists(forth, Condition.TRUE), differ(2));
    for (Condition body :
        List.of(
            guarded,
            forall(forth, differ(2)),
            and(guarded, forall(back, differ(2))),
            not(
                and(
                    exists(forth, not(differ(2))),
                    new Condition.HasLabel(0, LabelSpec.of(Label.BLANK)))))) {
      assertLinear(nodeSets(2, and(partition(2), forall(PAIR, body))), 2000);
    }
  }

  @Test
  void casesOfTwoSatStayLinear() {
    Condition edges = forall(EDGE, differ(2));
    Condition impossible = and(edges, forall(NODE, in(0, 0)));
    assertLinear(nodeSets(2, and(partition(2), or(impossible, edges))), 5000);
    assertLinear(nodeSets(2, or(and(partition(2), impossible), and(partition(2), edges))), 5000);
  }

  @Test
  void aCutIsFoundOrExcludedInLinearWork() {
    Pattern link = Examples.pattern(0, 0, 2, Examples.edge(0, 1, false));
    Condition apart = and(in(0, 0), not(in(1, 0)));
    Condition.ExistsSet cut = nodeSets(1, and(exists(PAIR, apart), not(exists(link, apart))));
    HostGraph graph = cycle(5000);
    Evaluator evaluator = evaluator(graph);
    evaluator.meter().setCeiling(400L * graph.nodeCount());
    SetQuantifier quantifier = new SetQuantifier(cut, Context.EMPTY, evaluator);
    graph.removeEdge(10);
    assertThat(quantifier.holds(NONE)).isFalse();
    graph.removeEdge(3000);
    assertThat(quantifier.holds(NONE)).isTrue();
  }

  @Test
  void independentNodesAreQuantifiedApartOnlyWhereThatMeansTheSame() {
    int factored = 0;
    for (int seed = 0; seed < 500; seed++) {
      Generator generator = new Generator(seed);
      Random random = generator.random();
      List<Condition> literals = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        Condition member = in(i < 2 ? 1 + i : random.nextInt(3), random.nextInt(2));
        literals.add(random.nextBoolean() ? member : not(member));
      }
      Condition.Exists pair = new Condition.Exists(Examples.pattern(1, 0, 2), and(literals));
      List<Condition> factors = QuantifierSplitting.factors(pair);
      if (!factors.isEmpty()) {
        factored++;
        Condition differs = exists(NODE, not(new Condition.Iff(pair, and(factors))));
        assertThat(Definitions.holds(generator.graph(4, 0), nodeSets(2, differs))).isFalse();
      }
    }
    assertThat(factored).isGreaterThan(50);
  }

  @Test
  void sharedSubtermsAreNotUnfolded() {
    Condition body = in(0, 0);
    for (int level = 0; level < 60; level++) {
      body = or(and(body, in(0, 1)), and(body, not(in(0, 1))));
    }
    assertThat(holds(nodeSets(2, forall(NODE, body)), cycle(3))).isTrue();
    assertThat(holds(nodeSets(2, forall(NODE, and(body, not(in(0, 0))))), cycle(3))).isFalse();
    Condition top = forall(NODE, in(0, 0));
    for (int level = 0; level < 60; level++) {
      top = or(and(top, exists(NODE, in(0, 1))), and(top, forall(NODE, not(in(0, 1)))));
    }
    assertThat(holds(nodeSets(2, and(top, exists(NODE, not(in(0, 0))))), cycle(3))).isFalse();
  }

  @Test
  void aHardSearchStopsAtTheCeilingAndTheQuantifierStaysUsable() {
    HostGraph graph = Examples.complete(15);
    Evaluator evaluator = evaluator(graph);
    SetQuantifier quantifier = new SetQuantifier(colourable(14), Context.EMPTY, evaluator);
    for (int ceiling : new int[] {1, 20_000, 500_000}) {
      evaluator.meter().setCeiling(evaluator.meter().work() + ceiling);
      assertThatThrownBy(() -> quantifier.holds(NONE)).isInstanceOf(Meter.Exceeded.class);
    }
    evaluator.meter().setCeiling(Long.MAX_VALUE);
    graph.removeEdge(0);
    assertThat(quantifier.holds(NONE)).isTrue();
  }

  @Test
  void theConflictOfTwoColouringIsAnOddCycle() {
    int conflicts = 0;
    for (int seed = 0; seed < 300; seed++) {
      HostGraph graph = new Generator(seed).graph(12, 16);
      SetQuantifier.Outcome outcome =
          new SetQuantifier(colourable(2), Context.EMPTY, evaluator(graph)).decide(NONE);
      List<Integer> nodes = outcome.conflict().stream().map(SetQuantifier.Item::number).toList();
      assertThat(nodes.size() % 2).as("seed %d", seed).isEqualTo(outcome.holds() ? 0 : 1);
      for (int i = 0; i < nodes.size(); i++) {
        int[] ends = {nodes.get(i), 0, nodes.get((i + 1) % nodes.size()), 0};
        Pattern joined = Examples.pattern(2, 0, 0, Examples.edge(0, 1, false));
        assertThat(Definitions.matches(graph, joined, ends)).as("seed %d", seed).isNotEmpty();
      }
      conflicts += outcome.holds() ? 0 : 1;
    }
    assertThat(conflicts).isGreaterThan(30);
  }

  /** The condition says that a cycle is even. */
  private static void assertLinear(Condition.ExistsSet condition, int evenSize) {
    for (int size = evenSize; size <= evenSize + 1; size++) {
      Evaluator evaluator = evaluator(cycle(size));
      evaluator.meter().setCeiling(200L * size);
      assertThat(new SetQuantifier(condition, Context.EMPTY, evaluator).holds(NONE))
          .isEqualTo(size == evenSize);
    }
  }

  private static boolean holds(Condition.ExistsSet condition, HostGraph graph) {
    Evaluator evaluator = evaluator(graph);
    evaluator.meter().setCeiling(50_000_000);
    return new SetQuantifier(condition, Context.EMPTY, evaluator).holds(NONE);
  }

  private static boolean isWitness(HostGraph graph, SetQuantifier.Outcome outcome, int[] slots) {
    Map<Integer, Set<Integer>> sets = new HashMap<>();
    Condition body = Condition.FALSE;
    for (SetQuantifier.Assignment assignment : outcome.sets()) {
      sets.put(
          assignment.variable().set(),
          assignment.members().stream().boxed().collect(Collectors.toSet()));
      body = assignment.variable().body();
    }
    return Definitions.holds(graph, body, slots, sets);
  }
}
