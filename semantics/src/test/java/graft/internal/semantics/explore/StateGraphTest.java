package graft.internal.semantics.explore;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StateGraphTest {
  private final Canonicaliser canonicaliser = new Canonicaliser(Budget.unlimited());

  private static Explorer.WithStates explore(
      Command body, HostGraph input, Budget budget, int most) {
    return new Explorer(Programs.program(body), Programs.checking(1, budget))
        .exploreWithStates(input, most, Checkpoint.none());
  }

  @Test
  void hasTheStepsThatTheExplorerDoesNotStore() {
    StateGraph graph =
        explore(
                Programs.loop(Programs.apply(Programs.LINK)),
                Programs.isolated(2),
                Budget.unlimited(),
                100)
            .states();
    assertThat(graph.states())
        .extracting(state -> state.graph().edgeCount())
        .containsExactly(0, 1, 2);
    assertThat(graph.states()).extracting(StateGraph.State::result).containsExactly(-1, -1, 0);
    assertThat(graph.moves())
        .containsExactly(
            new StateGraph.Move(0, 1, "r", true), new StateGraph.Move(1, 2, "r", true));
  }

  @Test
  void leavesTheLastStateOpenAtEitherLimit() {
    Command grow = Programs.loop(Programs.apply(Programs.ADD_NODE));
    for (int[] limits : new int[][] {{5, 100}, {100, 5}}) {
      StateGraph graph =
          explore(grow, Programs.isolated(0), new Budget(1000, limits[0]), limits[1]).states();
      assertThat(graph.states())
          .extracting(StateGraph.State::open)
          .containsExactly(false, false, false, false, true);
      assertThat(graph.states()).noneMatch(state -> state.fails() || state.result() >= 0);
    }
  }

  @Test
  void marksTheViolation() {
    Command body =
        Programs.sequence(Programs.apply(Programs.ADD_NODE), Programs.assertion(Condition.FALSE));
    assertThat(explore(body, Programs.isolated(0), Budget.unlimited(), 100).states().states())
        .extracting(StateGraph.State::violated)
        .containsExactly(false, true);
  }

  @Test
  void agreesWithTheExplorationAndTheDefinitionOfAStep() {
    int whole = 0;
    int cyclic = 0;
    for (int seed = 0; seed < 500; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      List<Rule> rules = Stream.generate(generator::rule).limit(3).toList();
      Explorer.WithStates both =
          explore(
              generator.command(rules, 4, true), generator.graph(3, 3), new Budget(2000, 40), 200);
      Exploration exploration = both.exploration();
      StateGraph graph = both.states();
      List<StateGraph.State> states = graph.states();
      for (StateGraph.Move move : graph.moves()) {
        HostGraph source = states.get(move.source()).graph();
        Stream<HostGraph> allowed =
            !move.step()
                ? Stream.of(source)
                : rules.stream()
                    .filter(rule -> rule.name().equals(move.name()))
                    .flatMap(rule -> Definitions.derivations(source, rule).stream())
                    .map(derivation -> derivation.result());
        assertThat(allowed.map(canonicaliser::of))
            .as("seed " + seed)
            .contains(canonicaliser.of(states.get(move.target()).graph()));
      }
      if (!exploration.complete()) {
        assertThat(states).as("seed " + seed).anyMatch(StateGraph.State::open);
        continue;
      }
      assertThat(states).as("seed " + seed).noneMatch(StateGraph.State::open);
      Map<Integer, CanonicalForm> results = new TreeMap<>();
      states.stream()
          .filter(state -> state.result() >= 0)
          .forEach(state -> results.put(state.result(), canonicaliser.of(state.graph())));
      assertThat(List.copyOf(results.values()))
          .as("seed " + seed)
          .isEqualTo(exploration.results().stream().map(canonicaliser::of).toList());
      List<BitSet> reach = graph.reach();
      boolean cycle = IntStream.range(0, reach.size()).anyMatch(i -> reach.get(i).get(i));
      assertThat(List.of(states.stream().anyMatch(StateGraph.State::fails), cycle))
          .as("seed " + seed)
          .isEqualTo(List.of(exploration.fail(), exploration.mayNotTerminate()));
      whole++;
      cyclic += cycle ? 1 : 0;
    }
    assertThat(whole).isGreaterThan(200);
    assertThat(cyclic).isGreaterThan(10);
  }
}
