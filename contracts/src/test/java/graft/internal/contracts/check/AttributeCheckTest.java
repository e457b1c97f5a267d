package graft.internal.contracts.check;

import static graft.internal.contracts.monitor.Examples.apply;
import static graft.internal.contracts.monitor.Examples.pattern;
import static graft.internal.contracts.monitor.Examples.triple;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.contracts.inputs.Alphabet;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Checks of programs with terms, and checks that are cut short. */
class AttributeCheckTest {
  private static final Term X = new Term.LabelOf(0);
  private static final Pattern NODE = pattern(0, 0, 1);
  private static final long MAX = Long.MAX_VALUE;
  private static final Command UP = add(1);

  @Test
  void overflowInTheCrossCheckAloneIsANote() {
    Command upAndDown = new Command.Sequence(List.of(UP, add(-1)));
    TripleResult result =
        check(
            triple(Condition.TRUE, upAndDown, all(plus(1), Relation.GREATER, 0)),
            given(MAX - 1, 3),
            1);
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.notes()).isNotEmpty().allMatch(note -> note.contains("beyond 64 bits"));
    assertThat(result.wlpChecks()).isPositive();
  }

  @Test
  void overflowInAContractNamesIt() {
    Condition grows = all(plus(1), Relation.GREATER, 0);
    assertThatThrownBy(() -> check(triple(grows, Command.SKIP, Condition.TRUE), given(MAX), 1))
        .hasMessageContaining("the requires of main");
    assertThatThrownBy(() -> check(triple(Condition.TRUE, Command.SKIP, grows), given(MAX), 1))
        .hasMessageContaining("the ensures of main");
  }

  @Test
  void theEarlierOfOverflowAndCounterexampleWins() {
    Program program = triple(Condition.TRUE, UP, all(X, Relation.GREATER, 0));
    for (int threads : new int[] {1, 3}) {
      assertThat(check(program, given(1, -5, MAX), threads).verdict()).isEqualTo(Verdict.VIOLATED);
      assertThatThrownBy(() -> check(program, given(1, MAX, -5), threads))
          .isInstanceOf(Overflow.class)
          .hasMessageContaining("rule add");
    }
  }

  @Test
  void theAlphabetTakesConstantsFromEquationsOnly() {
    Condition ensures =
        Conditions.and(
            all(X, Relation.UNEQUAL, 7), all(X, Relation.LESS, 8), all(plus(1), Relation.EQUAL, 9));
    assertThat(Alphabet.of(triple(Condition.TRUE, UP, ensures)).nodeLabels())
        .containsExactly(Label.BLANK, Label.of(7));
  }

  @Test
  void shrinkingStaysWithinTheAlphabet() {
    List<Label> labels = List.of(Label.of(90), Label.of(70), Label.of(50), Label.of(3));
    Program program = triple(Condition.TRUE, Command.SKIP, all(X, Relation.LESS, 10));
    for (int seed = 0; seed < 5; seed++) {
      TripleResult result =
          check(program, Inputs.random(new Bound(4, 3, false, labels, labels), 50, seed), 1);
      HostGraph input = result.violation().trace().input();
      assertThat(input.nodeCount()).isEqualTo(1);
      assertThat(PackedLabel.label(input.nodeLabel(0))).isEqualTo(Label.of(50));
    }
  }

  @Test
  void aStopKeepsTheCounterexampleBehindAnUnfinishedInput() {
    Command endless =
        new Command.Loop(
            apply(rule(1, new Condition.Compare(Relation.GREATER, X, Terms.of(0)))), List.of());
    Budget budget = new Budget(MAX, MAX - 1);
    java.util.concurrent.CompletableFuture.delayedExecutor(1, java.util.concurrent.TimeUnit.SECONDS)
        .execute(() -> budget.stop("time is up"));
    TripleResult result =
        new TripleChecker(
                triple(Condition.TRUE, endless, Condition.FALSE),
                MatcherKind.PLAN,
                2,
                budget,
                Monitor.Mode.ON)
            .check(given(1, 0));
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.notes())
        .singleElement()
        .asString()
        .contains("may not be the smallest", "time is up", "earlier inputs");
  }

  private static Term plus(long amount) {
    return new Term.Binary(Term.Operator.PLUS, X, Terms.of(amount));
  }

  private static Rule rule(long amount, Condition where) {
    return new Rule(
        "add",
        NODE,
        NODE,
        Map.of(0, 0),
        Map.of(0, plus(amount)),
        where,
        Condition.TRUE,
        Location.NOWHERE);
  }

  private static Command add(long amount) {
    return apply(rule(amount, Condition.TRUE));
  }

  private static Condition all(Term term, Relation relation, long bound) {
    return Conditions.forall(NODE, new Condition.Compare(relation, term, Terms.of(bound)));
  }

  /** A graph of one node for each label. */
  private static Inputs given(long... labels) {
    List<HostGraph> graphs = new ArrayList<>();
    for (long label : labels) {
      HostGraph graph = new HostGraph();
      graph.addNode(PackedLabel.ofInteger(label));
      graphs.add(graph);
    }
    return Inputs.given(graphs);
  }

  private static TripleResult check(Program program, Inputs inputs, int threads) {
    return new TripleChecker(
            program, MatcherKind.PLAN, threads, Budget.unlimited(), Monitor.Mode.WLP)
        .check(inputs);
  }
}
