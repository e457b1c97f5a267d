package graft.internal.semantics.satisfaction.explain;

import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.exists;
import static graft.internal.semantics.condition.Conditions.forall;
import static graft.internal.semantics.condition.Conditions.not;
import static graft.internal.semantics.condition.Conditions.or;
import static graft.internal.semantics.satisfaction.sets.Examples.EDGE;
import static graft.internal.semantics.satisfaction.sets.Examples.NODE;
import static graft.internal.semantics.satisfaction.sets.Examples.PAIR;
import static graft.internal.semantics.satisfaction.sets.Examples.cycle;
import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.PathQueries;
import graft.internal.semantics.satisfaction.explain.Explanation.Reason;
import graft.internal.semantics.satisfaction.sets.Examples;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplainerTest {
  @Test
  void theVerdictIsTheDefinitionsAndAlwaysHasAReason() {
    for (int seed = 0; seed < 1500; seed++) {
      Generator generator = seed % 2 == 0 ? new Generator(seed) : new Generator(seed).withTerms();
      HostGraph graph = generator.graph(4, 4);
      Condition condition = generator.constraint(4);
      Explanation explanation = explain(graph, condition);
      assertThat(explanation.holds())
          .as("seed %d", seed)
          .isEqualTo(Definitions.holds(graph, condition));
      assertThat(explanation.reasons()).hasSizeBetween(1, Explainer.MAX_REASONS);
    }
  }

  @Test
  void theItemsThatAreNamedFalsifyTheConjunctThatIsNamed() {
    int broken = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Generator generator = new Generator(seed);
      HostGraph graph = generator.graph(4, 5);
      List<Pattern> patterns = List.of(generator.pattern(2, 1), generator.pattern(1, 0));
      List<Condition> bodies = patterns.stream().map(p -> generator.condition(p, 2)).toList();
      List<Condition> conjuncts =
          IntStream.range(0, 2)
              .mapToObj(i -> at(i + 1, not(new Condition.Exists(patterns.get(i), bodies.get(i)))))
              .toList();
      Explanation explanation = explain(graph, and(conjuncts));
      if (!explanation.holds()) {
        broken++;
        assertThat(explanation.reasons()).hasSize(1);
        Reason reason = explanation.reasons().get(0);
        int index = reason.location().line() - 1;
        int[] match = match(graph, patterns.get(index), reason.items());
        assertThat(reason.holds()).isFalse();
        assertThat(Definitions.matches(graph, patterns.get(index), new int[0])).contains(match);
        assertThat(Definitions.holds(graph, bodies.get(index), match)).as("%d", seed).isTrue();
      }
    }
    assertThat(broken).isGreaterThan(200);
  }

  @Test
  void aCycleIsNamedThroughTheConstraintsThatLeadToIt() {
    Condition cyclic = use("cyclic", at(1, exists(PAIR, at(2, and(path(0, 1), path(1, 0))))));
    Condition acyclic = use("acyclic", at(3, not(at(4, cyclic))));
    Explanation explanation = explain(Examples.graph(5, 0, 1, 1, 2, 2, 3, 3, 1, 3, 4), acyclic);
    Reason reason = explanation.reasons().get(0);
    assertThat(explanation.holds()).isFalse();
    assertThat(reason.holds()).isTrue();
    assertThat(reason.location().line()).isEqualTo(1);
    assertThat(reason.constraints()).containsExactly("acyclic", "cyclic");
    assertThat(reason.paths().stream().flatMap(route -> route.nodes().stream()))
        .hasSize(5)
        .containsOnly("n1", "n2", "n3");
  }

  @Test
  void aPathIsShortestAndKeepsToItsEdges() {
    HostGraph graph = Examples.graph(5, 0, 1, 0, 2, 2, 3, 3, 1, 4, 0, 1, 4);
    for (int edge = 0; edge < 4; edge++) {
      graph.relabelEdge(edge, PackedLabel.of(Label.of("a")));
    }
    List<Integer> barred = List.of(Slot.edge(0));
    List<Label> via = List.of(Label.of("a"));
    assertThat(route(graph, true, List.of(), List.of())).containsExactly("n0", "n1");
    assertThat(route(graph, true, List.of(), barred)).containsExactly("n0", "n2", "n3", "n1");
    assertThat(route(graph, false, List.of(), barred)).containsExactly("n0", "n4", "n1");
    assertThat(route(graph, false, via, barred)).containsExactly("n0", "n2", "n3", "n1");
  }

  @Test
  void theFailingConjunctUnderAQuantifierIsThePlace() {
    Condition body = and(at(2, path(0, 1)), at(3, path(1, 0)));
    Reason reason = explain(Examples.graph(2, 1, 0), at(1, forall(EDGE, body))).reasons().get(0);
    assertThat(reason.location().line()).isEqualTo(3);
    assertThat(reason.holds()).isFalse();
    assertThat(reason.items())
        .containsExactly(
            new Explanation.Node("v0", "n1"),
            new Explanation.Node("v1", "n0"),
            new Explanation.Edge("e", "e0", "n1", "n0"));
  }

  @Test
  void parametersAreNamed() {
    Condition body = at(7, new Condition.HasLabel(Slot.node(0), LabelSpec.of(Label.of("a"))));
    Constraint labelled = new Constraint("labelled", List.of("p"), body, Location.NOWHERE);
    Condition all =
        at(1, forall(NODE, new Condition.ConstraintRef(labelled, List.of(Slot.node(0)))));
    Reason reason = explain(Examples.graph(1), all).reasons().get(0);
    assertThat(reason.location().line()).isEqualTo(7);
    assertThat(reason.constraints()).containsExactly("labelled");
    assertThat(reason.items())
        .containsExactly(new Explanation.Node("v0", "n0"), new Explanation.Node("p", "n0"));
  }

  @Test
  void setsAreShownAndSoIsAnOddCycle() {
    Condition col = Examples.colourable(2);
    assertThat(explain(cycle(4), not(col)).reasons().get(0).sets())
        .extracting(Explanation.Members::ids)
        .containsExactlyInAnyOrder(List.of("n0", "n2"), List.of("n1", "n3"));
    assertThat(
            explain(Examples.graph(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 2), col)
                .reasons()
                .get(0)
                .conflict())
        .extracting(Explanation.Item::id)
        .containsExactlyInAnyOrder("n2", "n3", "n4");
  }

  @Test
  void aFalseDisjunctionHasAReasonForEachOperandUpToABound() {
    List<Condition> operands =
        IntStream.rangeClosed(1, 100).mapToObj(i -> at(i, exists(PAIR, Condition.TRUE))).toList();
    Explanation few = explain(Examples.graph(1), or(operands.subList(0, 3)));
    assertThat(few.reasons()).extracting(r -> r.location().line()).containsExactly(1, 2, 3);
    assertThat(few.truncated()).isFalse();
    Explanation many = explain(Examples.graph(1), or(operands));
    assertThat(many.reasons()).hasSize(Explainer.MAX_REASONS);
    assertThat(many.truncated()).isTrue();
  }

  @Test
  void sharedSubtermsAreExplainedOnce() {
    Condition shared = exists(NODE, Condition.TRUE);
    for (int level = 0; level < 60; level++) {
      shared = and(shared, shared);
    }
    assertThat(explain(Examples.graph(1), shared).reasons()).hasSize(1);
  }

  private static Explanation explain(HostGraph graph, Condition condition) {
    return new Explainer(Examples.evaluator(graph)).explain(condition);
  }

  private static Condition at(int line, Condition body) {
    return new Condition.Located(new Location("test.graft", line, 1, "text"), body);
  }

  private static Condition use(String name, Condition body) {
    return new Condition.ConstraintRef(
        new Constraint(name, List.of(), body, Location.NOWHERE), List.of());
  }

  private static Condition path(int from, int to) {
    return new Condition.Path(Slot.node(from), Slot.node(to), true, List.of(), List.of());
  }

  private static List<String> route(
      HostGraph graph, boolean directed, List<Label> via, List<Integer> barred) {
    Condition.Path path = new Condition.Path(Slot.node(0), Slot.node(1), directed, via, barred);
    PathQueries paths = new PathQueries(graph, new Meter(Budget.unlimited()));
    return paths.shortest(path, new int[] {0, 0, 1, 0}).stream().map(graph::nodeId).toList();
  }

  private static int[] match(HostGraph graph, Pattern pattern, List<Explanation.Item> items) {
    int[] match = new int[pattern.inner().width()];
    for (int slot : pattern.slots()) {
      String name = pattern.item(slot).name();
      String id = items.stream().filter(i -> i.name().equals(name)).findFirst().orElseThrow().id();
      match[slot] =
          Definitions.items(graph, Slot.sort(slot)).stream()
              .filter(item -> graph.ids(Slot.sort(slot)).id(item).equals(id))
              .findFirst()
              .orElseThrow();
    }
    return match;
  }
}
