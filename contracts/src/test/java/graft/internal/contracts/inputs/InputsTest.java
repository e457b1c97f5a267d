package graft.internal.contracts.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.monitor.Examples;
import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Definitions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class InputsTest {
  private static final List<Label> BLANK = List.of(Label.BLANK);
  private static final List<Label> TWO = List.of(Label.BLANK, Label.of("a"));

  @Test
  void boundedInputsHaveTheKnownCounts() {
    assertThat(all(Inputs.bounded(new Bound(4, 4, false, BLANK, BLANK)))).hasSize(437);
    // The simple digraphs on 0 to 5 nodes.
    assertThat(all(Inputs.bounded(new Bound(5, Integer.MAX_VALUE, true, BLANK, BLANK))))
        .hasSize(1 + 1 + 3 + 16 + 218 + 9608);
  }

  @Test
  void boundedInputsAreEachClassOnceAndSmallestFirst() {
    Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());
    for (boolean simple : new boolean[] {false, true}) {
      Bound bound = new Bound(3, 3, simple, TWO, TWO);
      Set<CanonicalForm> expected = new HashSet<>();
      addAll(new HostGraph(), bound, graph -> expected.add(canonicaliser.of(graph)));
      List<HostGraph> graphs = all(Inputs.bounded(bound));
      assertThat(graphs)
          .hasSameSizeAs(expected)
          .isSortedAccordingTo(
              Comparator.comparingInt(HostGraph::nodeCount).thenComparingInt(HostGraph::edgeCount));
      assertThat(
              expected.equals(graphs.stream().map(canonicaliser::of).collect(Collectors.toSet())))
          .isTrue();
    }
  }

  @Test
  void givenInputsDropIsomorphicCopies() {
    HostGraph first = Examples.graph(2, 0, 1);
    HostGraph other = Examples.graph(2, 0, 0);
    assertThat(all(Inputs.given(List.of(first, Examples.graph(2, 1, 0), other))))
        .containsExactly(first, other);
  }

  @Test
  void randomInputsRepeatAndOftenHaveTheUsualShapes() {
    Bound bound = new Bound(8, 12, false, TWO, BLANK);
    List<HostGraph> graphs = all(Inputs.random(bound, 300, 5));
    assertThat(graphs)
        .hasSize(300)
        .allMatch(graph -> graph.nodeCount() <= 8 && graph.edgeCount() <= 12);
    assertThat(graphs.stream().map(Definitions::describe).toList())
        .isEqualTo(all(Inputs.random(bound, 300, 5)).stream().map(Definitions::describe).toList())
        .isNotEqualTo(
            all(Inputs.random(bound, 300, 6)).stream().map(Definitions::describe).toList());
    Condition connected =
        Conditions.forall(
            Examples.pattern(0, 0, 2), new Condition.Path(0, 2, false, List.of(), List.of()));
    assertThat(graphs.stream().filter(graph -> Definitions.holds(graph, Examples.ACYCLIC)).count())
        .isBetween(100L, 260L);
    assertThat(
            graphs.stream()
                .filter(
                    graph ->
                        Definitions.holds(graph, connected)
                            && graph.edgeCount() == graph.nodeCount() - 1)
                .count())
        .isGreaterThan(30);
  }

  @Test
  void randomInputsEndWhenTheBoundHasNoMore() {
    assertThat(all(Inputs.random(new Bound(2, 2, true, BLANK, BLANK), 1000, 1))).hasSize(5);
  }

  @Test
  void theAlphabetKeepsNodeAndEdgeLabelsApart() {
    Pattern red =
        new Pattern(
            Context.EMPTY,
            List.of(new Pattern.Node("", LabelSpec.of(Label.of("red")))),
            List.of(new Pattern.Edge("", 0, 0, true, LabelSpec.of(Label.of(3)))));
    Condition via =
        Conditions.exists(
            Examples.pattern(0, 0, 2),
            Conditions.and(
                new Condition.HasLabel(0, LabelSpec.of(Label.of("blue"))),
                new Condition.Path(0, 2, true, List.of(Label.of("road")), List.of())));
    Rule rule = Examples.keepingNodes("r", Pattern.EMPTY, red, Condition.TRUE);
    Program program =
        Examples.triple(Condition.TRUE, Examples.loop(Examples.CUT, via), Condition.TRUE);
    Alphabet alphabet =
        Alphabet.of(
            new Declarations(
                "",
                Map.of(),
                Map.of("r", new Declarations.Declared<>(rule, false, null)),
                Map.of(),
                Map.of("main", new Declarations.Declared<>(program, false, null))));
    assertThat(alphabet.nodeLabels())
        .containsExactly(Label.BLANK, Label.of("blue"), Label.of("red"));
    assertThat(alphabet.edgeLabels()).containsExactly(Label.BLANK, Label.of(3), Label.of("road"));
  }

  /** Every way to add nodes and then edges. */
  private static void addAll(HostGraph graph, Bound bound, Consumer<HostGraph> consumer) {
    consumer.accept(graph);
    int nodes = graph.nodeCount();
    for (Label label : TWO) {
      if (graph.edgeCount() == 0 && nodes < bound.nodes()) {
        HostGraph larger = graph.copy();
        larger.addNode(PackedLabel.of(label));
        addAll(larger, bound, consumer);
      }
      for (int pair = 0; graph.edgeCount() < bound.edges() && pair < nodes * nodes; pair++) {
        if (bound.admitsEdge(graph, pair / nodes, pair % nodes)) {
          HostGraph larger = graph.copy();
          larger.addEdge(pair / nodes, pair % nodes, PackedLabel.of(label));
          addAll(larger, bound, consumer);
        }
      }
    }
  }

  private static List<HostGraph> all(Inputs inputs) {
    List<HostGraph> graphs = new ArrayList<>();
    inputs.forEach(Budget.unlimited(), graphs::add);
    return graphs;
  }
}
