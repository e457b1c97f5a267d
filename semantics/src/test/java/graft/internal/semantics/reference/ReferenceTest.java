package graft.internal.semantics.reference;

import static graft.internal.semantics.explore.Programs.ADD_NODE;
import static graft.internal.semantics.explore.Programs.DELETE_NODE;
import static graft.internal.semantics.explore.Programs.LINK;
import static graft.internal.semantics.explore.Programs.apply;
import static graft.internal.semantics.explore.Programs.choice;
import static graft.internal.semantics.explore.Programs.loop;
import static graft.internal.semantics.explore.Programs.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.explore.Programs;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.reference.SemanticFunction.Outcomes;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.testkit.Generator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The reference against facts that owe nothing to the engines. */
class ReferenceTest {
  private static final Command ADD = apply(ADD_NODE);
  private static final Command FOREVER = loop(Command.SKIP);

  @Test
  void bothSquaresOfADerivationCommuteAndAreGluings() {
    int steps = 0;
    for (int seed = 0; seed < 300; seed++) {
      Generator generator = new Generator(seed).withoutSets().withTerms();
      HostGraph input = generator.graph(4, 5);
      Rule rule = generator.ruleFor(input);
      for (Derivation step : Derivation.all(rule, PlainGraph.of(input))) {
        rule.kept()
            .forEach(
                (right, left) ->
                    assertThat(step.comatch().apply(right)).isEqualTo(step.match().apply(left)));
        assertGluing(step.match(), step.context(), rule.kept().size());
        assertGluing(step.comatch(), step.context(), rule.kept().size());
        steps++;
      }
    }
    assertThat(steps).isGreaterThan(300);
  }

  @Test
  void aNodeWithAnEdgeIsNotDeleted() {
    assertThat(Derivation.all(DELETE_NODE, graph(4, 0, 1, 2, 2)))
        .map(Derivation::result)
        .containsExactly(graph(3, 0, 1, 2, 2));
  }

  @Test
  void isomorphismSeesDirectionsButNotNumbers() {
    assertThat(graph(3, 0, 1, 1, 2).isIsomorphicTo(graph(3, 0, 1, 2, 0))).isTrue();
    assertThat(graph(3, 0, 1, 1, 2).isIsomorphicTo(graph(3, 0, 1, 2, 1))).isFalse();
    assertThat(graph(2).isIsomorphicTo(graph(3))).isFalse();
    assertThat(graph(2, 0, 1, 1, 0).isIsomorphicTo(graph(2, 0, 0, 1, 1))).isFalse();
  }

  @Test
  void isomorphismSeesMoreThanDegrees() {
    PlainGraph square = graph(4, 0, 1, 1, 2, 2, 3, 3, 0);
    PlainGraph twoCycles = graph(4, 0, 1, 1, 0, 2, 3, 3, 2);
    assertThat(square.invariant()).isEqualTo(twoCycles.invariant());
    assertThat(square.isIsomorphicTo(twoCycles)).isFalse();
  }

  @Test
  void isomorphismSeesTheLabelsOfParallelEdges() {
    assertThat(parallel(1, 2).isIsomorphicTo(parallel(2, 1))).isTrue();
    assertThat(parallel(1, 2).isIsomorphicTo(parallel(1, 1))).isFalse();
    assertThat(parallel(1, 1).isIsomorphicTo(parallel(1, 1, 1))).isFalse();
  }

  @Test
  void conversionKeepsNumbersEndsAndLabels() {
    HostGraph host = Programs.isolated(3);
    host.addEdge(2, 1, PackedLabel.of(Label.of(7)));
    host.removeNode(0);
    PlainGraph plain = PlainGraph.of(host);
    assertThat(plain.items()).containsExactlyInAnyOrder(Slot.node(1), Slot.node(2), Slot.edge(0));
    assertThat(plain.ends(Slot.edge(0))).isEqualTo(new PlainGraph.Ends(Slot.node(2), Slot.node(1)));
    assertThat(plain.label(Slot.edge(0)))
        .isEqualTo(new LabelSpec(Label.of(7), Mark.UNMARKED, false));
  }

  @Test
  void thereAreSixteenDigraphsOnThreeNodes() {
    Command some = loop(choice(apply(LINK), Command.BREAK));
    assertThat(SemanticFunction.apply(some, graph(3)).graphs()).hasSize(16);
  }

  @Test
  void ifDiscardsItsGuardAndTryKeepsIt() {
    assertThat(on(new Command.Branch(false, ADD, ADD, Command.FAIL))).isEqualTo(just(graph(1)));
    assertThat(on(new Command.Branch(true, ADD, ADD, Command.FAIL))).isEqualTo(just(graph(2)));
    assertThat(on(new Command.Branch(true, sequence(ADD, Command.FAIL), ADD, Command.SKIP)))
        .isEqualTo(just(graph(0)));
  }

  @Test
  void aFailedRoundIsUndoneAndOneThatBreaksIsNot() {
    assertThat(on(loop(sequence(ADD, Command.FAIL)))).isEqualTo(just(graph(0)));
    assertThat(on(loop(sequence(sequence(ADD, Command.BREAK, ADD), ADD))))
        .isEqualTo(just(graph(1)));
  }

  @Test
  void bottomIsDivergenceOrGettingStuck() {
    Outcomes bottom = new Outcomes(List.of(), false, true, true);
    assertThat(on(FOREVER)).isEqualTo(bottom);
    assertThat(on(new Command.Branch(false, FOREVER, ADD, ADD))).isEqualTo(bottom);
  }

  @Test
  void aGuardWithAnOutcomeHidesItsDivergence() {
    assertThat(on(new Command.Branch(false, choice(FOREVER, Command.FAIL), ADD, Command.FAIL)))
        .isEqualTo(new Outcomes(List.of(), true, false, true));
  }

  @Test
  void aResultBeyondSixtyFourBitsIsAnOverflow() {
    Morphism empty = Morphism.fromEmpty(PlainGraph.EMPTY);
    Term least = Terms.of(Long.MIN_VALUE);
    assertThat(TermValue.of(new Term.Binary(Term.Operator.DIVIDE, least, Terms.of(0)), empty))
        .isEmpty();
    assertThatThrownBy(
            () -> TermValue.of(new Term.Binary(Term.Operator.DIVIDE, least, Terms.of(-1)), empty))
        .isInstanceOf(Overflow.class);
  }

  /** The side maps injectively into a graph that is its image and D, overlapping in just K. */
  private static void assertGluing(Morphism side, PlainGraph context, int kept) {
    PlainGraph whole = side.codomain();
    Set<Integer> union = new HashSet<>(context.items());
    union.addAll(side.map().values());
    assertThat(whole.items())
        .isEqualTo(union)
        .hasSize(context.items().size() + side.domain().items().size() - kept);
    assertThat(whole.ends().entrySet()).containsAll(context.ends().entrySet());
    side.domain()
        .ends()
        .forEach(
            (e, ends) -> assertThat(whole.ends(side.apply(e))).isEqualTo(ends.under(side.map())));
    for (int x : context.items()) {
      assertThat(context.label(x)).isEqualTo(side.reaches(x) ? LabelSpec.ANY : whole.label(x));
    }
  }

  private static Outcomes on(Command command) {
    return SemanticFunction.apply(command, PlainGraph.EMPTY);
  }

  private static Outcomes just(PlainGraph result) {
    return new Outcomes(List.of(result), false, false, false);
  }

  private static PlainGraph parallel(int... labels) {
    HostGraph graph = Programs.isolated(2);
    for (int label : labels) {
      graph.addEdge(0, 1, PackedLabel.of(Label.of(label)));
    }
    return PlainGraph.of(graph);
  }

  private static PlainGraph graph(int nodes, int... ends) {
    HostGraph graph = Programs.isolated(nodes);
    for (int i = 0; i < ends.length; i += 2) {
      graph.addEdge(ends[i], ends[i + 1], PackedLabel.BLANK);
    }
    return PlainGraph.of(graph);
  }
}
