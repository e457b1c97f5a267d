package graft.internal.semantics.explore;

import static graft.internal.semantics.explore.Programs.ADD_NODE;
import static graft.internal.semantics.explore.Programs.DELETE_NODE;
import static graft.internal.semantics.explore.Programs.LINK;
import static graft.internal.semantics.explore.Programs.apply;
import static graft.internal.semantics.explore.Programs.assertion;
import static graft.internal.semantics.explore.Programs.checking;
import static graft.internal.semantics.explore.Programs.choice;
import static graft.internal.semantics.explore.Programs.contract;
import static graft.internal.semantics.explore.Programs.isolated;
import static graft.internal.semantics.explore.Programs.loop;
import static graft.internal.semantics.explore.Programs.program;
import static graft.internal.semantics.explore.Programs.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.Observer;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.testkit.Definitions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplorerTest {
  private static final Contract ALWAYS = contract(Contract.Kind.INVARIANT, Condition.TRUE);
  private static final Command LINKS = new Command.Loop(apply(LINK), List.of(ALWAYS));
  private static final Command WRONG = assertion(Condition.FALSE);

  @Test
  void countsEachGraphOfALoopOnceWhateverItsContracts() {
    Program program =
        new Program("main", List.of(ALWAYS, ALWAYS), List.of(ALWAYS), LINKS, Location.NOWHERE);
    Exploration all =
        new Explorer(program, checking(1, new Budget(Long.MAX_VALUE, 218))).explore(isolated(4));
    assertThat(all.complete()).isTrue();
    assertThat(all.states()).isEqualTo(218);
    assertThat(all.results()).singleElement().extracting(HostGraph::edgeCount).isEqualTo(12);
  }

  @Test
  void doesNotDependOnThreadsOrMatcher() {
    assertThat(answer(MatcherKind.PLAN, 3, 5)).isEqualTo(answer(MatcherKind.PLAN, 1, 5));
    assertThat(answer(MatcherKind.VF2, 1, 4)).isEqualTo(answer(MatcherKind.PLAN, 1, 4));
  }

  private static List<Object> answer(MatcherKind matcher, int threads, int nodes) {
    Tally tally = new Tally();
    Settings settings = new Settings(matcher, threads, Budget.unlimited(), evaluator -> tally);
    Exploration all =
        new Explorer(program(loop(choice(apply(LINK), Command.BREAK))), settings)
            .explore(isolated(nodes));
    assertThat(all.results()).hasSize(nodes == 5 ? 9608 : 218);
    return List.of(
        all.results().stream().map(Definitions::describe).toList().hashCode(),
        all.states(),
        tally.calls);
  }

  @Test
  void findsTheSameViolationWithAnyThreads() {
    Set<String> ends = new HashSet<>();
    for (int threads : new int[] {1, 3}) {
      Exploration found =
          observed(LINKS, threads, evaluator -> contract -> evaluator.graph().edgeCount() < 9);
      assertThat(found.violation().trace().steps()).hasSize(9);
      ends.add(Definitions.describe(found.violation().trace().result()) + found.states());
    }
    assertThat(ends).hasSize(1);
  }

  @Test
  void ordersResultsWithEqualHashesByValue() {
    List<Rule> rules =
        Stream.of("Aa", "BB")
            .map(
                text ->
                    new Rule(
                        text,
                        Pattern.EMPTY,
                        new Pattern(
                            Context.EMPTY,
                            List.of(new Pattern.Node("", LabelSpec.of(Label.of(text)))),
                            List.of()),
                        Map.of(),
                        Condition.TRUE,
                        Condition.TRUE,
                        Location.NOWHERE))
            .toList();
    assertThat(explore(apply(rules.get(1), rules.get(0)), 0).results())
        .extracting(graph -> PackedLabel.label(graph.nodeLabel(0)))
        .containsExactly(Label.of("Aa"), Label.of("BB"));
  }

  @Test
  void showsEachSearchAndOneStepOfEachOrbitToTheObserver() {
    Tally tally = new Tally();
    new Explorer(
            program(LINKS),
            new Settings(MatcherKind.PLAN, 1, Budget.unlimited(), evaluator -> tally))
        .explore(isolated(2));
    assertThat(tally.calls)
        .isEqualTo(
            Map.of("holds", 3, "before", 2, "after", 2, "true", 2, "false", 1, "exhausted", 3));
    assertThat(tally.inForce).containsExactly(ALWAYS);
  }

  @Test
  void doesNotMultiplySavedGraphsByCurrentOnes() {
    Command guarded = loop(new Command.Branch(false, loop(apply(LINK)), apply(LINK), Command.SKIP));
    assertThat(explore(guarded, 4).states()).isEqualTo(4 * 218);
  }

  @Test
  void isNotStarvedByAnInfiniteGuard() {
    Command endless = new Command.Branch(false, loop(apply(ADD_NODE)), Command.SKIP, Command.SKIP);
    Exploration found =
        explore(choice(endless, sequence(apply(ADD_NODE), apply(ADD_NODE), WRONG)), 0);
    assertThat(found.violation().trace().steps()).hasSize(2);
    assertThat(found.bottom()).isFalse();
  }

  @Test
  void waitsForALongGuardThatOpensAShorterWay() {
    Command slow = new Command.Branch(false, loop(apply(DELETE_NODE)), WRONG, Command.SKIP);
    assertThat(
            explore(choice(sequence(apply(ADD_NODE), WRONG), slow), 40).violation().trace().steps())
        .isEmpty();
  }

  @Test
  void needsNoStackForLongWaysOrDeepCalls() {
    Command[] parts = new Command[50_000];
    Arrays.setAll(parts, i -> apply(i % 2 == 0 ? ADD_NODE : DELETE_NODE));
    assertThat(explore(loop(sequence(parts)), 0).bottom()).isTrue();
    Command doubled = Command.FAIL;
    for (int i = 0; i < 20_000; i++) {
      doubled = new Command.Call(program(sequence(doubled, doubled)));
    }
    assertThat(explore(doubled, 0).fail()).isTrue();
  }

  @Test
  void keepsWhatItFoundBeforeALimit() {
    Program growing = program(loop(choice(apply(ADD_NODE), Command.BREAK)));
    for (Budget budget : List.of(new Budget(10, Long.MAX_VALUE), new Budget(Long.MAX_VALUE, 30))) {
      Exploration some = new Explorer(growing, checking(1, budget)).explore(isolated(0));
      assertThat(some.stopReason()).matches("the limit of (10 steps|30 states) was reached");
      assertThat(some.results()).hasSizeBetween(9, 11);
      assertThat(some.bottom() || some.mayNotTerminate()).isFalse();
      assertThat(budget.progress()).startsWith("states: ");
    }
  }

  @Test
  void stopsWhenAskedOrOutOfMemory() {
    Budget budget = Budget.unlimited();
    budget.stop("it was interrupted");
    assertThat(new Explorer(program(LINKS), checking(1, budget)).explore(isolated(3)).stopReason())
        .isEqualTo("it was interrupted");
    Exploration some =
        observed(
            LINKS,
            3,
            evaluator ->
                contract -> {
                  if (evaluator.graph().edgeCount() == 8) {
                    throw new OutOfMemoryError();
                  }
                  return true;
                });
    assertThat(some.stopReason()).isEqualTo(Budget.OUT_OF_MEMORY);
    assertThat(some.states()).isBetween(1000L, 9607L);
  }

  @Test
  void passesOnAnObserversExceptionAndStaysUsable() {
    RuntimeException fault = new IllegalStateException();
    AtomicInteger calls = new AtomicInteger();
    Explorer explorer =
        new Explorer(
            program(LINKS),
            new Settings(
                MatcherKind.PLAN,
                3,
                Budget.unlimited(),
                evaluator ->
                    contract -> {
                      if (calls.incrementAndGet() == 3000) {
                        throw fault;
                      }
                      return true;
                    }));
    assertThatThrownBy(() -> explorer.explore(isolated(5))).isSameAs(fault);
    assertThat(explorer.explore(isolated(4)).states()).isEqualTo(218);
  }

  private static Exploration explore(Command command, int nodes) {
    return new Explorer(program(command), checking(1, Budget.unlimited())).explore(isolated(nodes));
  }

  private static Exploration observed(Command command, int threads, Observer.Factory observers) {
    return new Explorer(
            program(command),
            new Settings(MatcherKind.PLAN, threads, Budget.unlimited(), observers))
        .explore(isolated(5));
  }

  private static final class Tally implements Observer, Observer.RuleObserver {
    final Map<String, Integer> calls = new ConcurrentSkipListMap<>();
    List<Contract> inForce;

    @Override
    public boolean holds(Contract contract) {
      count("holds");
      return true;
    }

    @Override
    public RuleObserver watch(Rule rule, List<Contract> contracts) {
      inForce = contracts;
      return this;
    }

    @Override
    public void beforeStep(int[] match) {
      count("before");
    }

    @Override
    public void afterStep() {
      count("after");
    }

    @Override
    public void searched(boolean applies) {
      count(String.valueOf(applies));
    }

    @Override
    public void exhausted() {
      count("exhausted");
    }

    @Override
    public int[] stepThatBreaks(Contract invariant) {
      throw new AssertionError("only a single run asks this");
    }

    private void count(String call) {
      calls.merge(call, 1, Integer::sum);
    }
  }
}
