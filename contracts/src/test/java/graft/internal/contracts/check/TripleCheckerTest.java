package graft.internal.contracts.check;

import static graft.internal.contracts.monitor.Examples.ACYCLIC;
import static graft.internal.contracts.monitor.Examples.ADD;
import static graft.internal.contracts.monitor.Examples.CYCLIC;
import static graft.internal.contracts.monitor.Examples.DELETE;
import static graft.internal.contracts.monitor.Examples.EDGELESS;
import static graft.internal.contracts.monitor.Examples.apply;
import static graft.internal.contracts.monitor.Examples.loop;
import static graft.internal.contracts.monitor.Examples.triple;
import static graft.internal.semantics.condition.Condition.FALSE;
import static graft.internal.semantics.condition.Condition.TRUE;
import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Examples;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.jgrapht.Isomorphism;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.testkit.Generator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TripleCheckerTest {
  private static final List<Label> BLANK = List.of(Label.BLANK);
  private static final Inputs SMALL = Inputs.bounded(new Bound(4, 4, false, BLANK, BLANK));
  private static final Program KEEPS =
      triple(CYCLIC, loop(DELETE, CYCLIC), Conditions.not(EDGELESS));

  @Test
  void thePapersFirstTripleHolds() {
    TripleResult result = check(triple(ACYCLIC, loop(DELETE, ACYCLIC), EDGELESS), SMALL, 2);
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.tried()).isEqualTo(437);
    assertThat(result.inputs()).isEqualTo(437 - 101);
    assertThat(result.wlpChecks()).isPositive();
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void thePapersSecondTripleFailsOnTheTwoCycle() {
    for (Inputs inputs :
        List.of(SMALL, Inputs.random(new Bound(8, 10, false, BLANK, BLANK), 200, 1))) {
      TripleResult result = check(KEEPS, inputs, 2);
      assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
      assertThat(
              Isomorphism.test(
                  result.violation().trace().input(),
                  Examples.graph(2, 0, 1, 1, 0),
                  Budget.unlimited()))
          .isTrue();
    }
  }

  @Test
  void contractsCannotBeTurnedOff() {
    TripleResult result =
        new TripleChecker(KEEPS, MatcherKind.PLAN, 1, Budget.unlimited(), Monitor.Mode.OFF)
            .check(SMALL);
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.wlpChecks()).isZero();
  }

  @Test
  void aTripleThatAdmitsNothingIsVacuous() {
    assertThat(check(triple(FALSE, Command.SKIP, FALSE), SMALL, 1).verdict())
        .isEqualTo(Verdict.VACUOUS);
  }

  @Test
  void aGraphThatGrowsForEverGivesNoVerdict() {
    TripleResult result =
        check(
            triple(TRUE, loop(ADD, TRUE), TRUE),
            Inputs.bounded(new Bound(9, 9, false, BLANK, BLANK)),
            2);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.inputs()).isEqualTo(InputLimits.PATIENCE);
    assertThat(result.stopReason()).contains("gave up", "grew beyond 256");
  }

  @Test
  void unfinishedInputsHideNoLaterCounterexample() {
    Program program =
        triple(
            TRUE,
            loop(ADD, Conditions.not(Examples.some(Examples.pattern(0, 0, 4, 0, 1, 1, 2, 2, 3)))),
            TRUE);
    for (Budget budget : List.of(Budget.unlimited(), new Budget(Long.MAX_VALUE, 10))) {
      TripleResult result =
          new TripleChecker(program, MatcherKind.PLAN, 2, budget, Monitor.Mode.ON).check(SMALL);
      assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
      assertThat(result.notes())
          .singleElement()
          .asString()
          .startsWith("There may be a smaller counterexample");
    }
  }

  @Test
  void aStoppedJobGivesNoVerdict() {
    Budget budget = Budget.unlimited();
    budget.stop("the time ran out");
    TripleResult result =
        new TripleChecker(KEEPS, MatcherKind.PLAN, 2, budget, Monitor.Mode.ON).check(SMALL);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.stopReason()).isEqualTo("the time ran out");
  }

  @Test
  void saysThatRootsWereNotTried() {
    Pattern root =
        new Pattern(
            Context.EMPTY,
            List.of(new Pattern.Node("", new LabelSpec(null, null, true))),
            List.of());
    Program program = triple(TRUE, apply(Examples.keepingNodes("r", root, root, TRUE)), FALSE);
    assertThat(check(program, SMALL, 1).notes())
        .singleElement()
        .asString()
        .contains("marks or roots");
    assertThat(check(program, Inputs.given(List.of(new HostGraph())), 1).notes()).isEmpty();
  }

  @Test
  void theThreadsChangeNothing() {
    Inputs inputs = Inputs.bounded(new Bound(3, 2, false, BLANK, BLANK));
    Set<Verdict> verdicts = new HashSet<>();
    for (int seed = 0; seed < 80; seed++) {
      Program program = randomTriple(new Generator(seed).withoutSets());
      List<List<Object>> results = new ArrayList<>();
      for (int threads : new int[] {1, 3}) {
        TripleResult result =
            new TripleChecker(
                    program,
                    MatcherKind.PLAN,
                    threads,
                    new Budget(Long.MAX_VALUE, 12),
                    Monitor.Mode.DEFAULT)
                .check(inputs);
        verdicts.add(result.verdict());
        results.add(SharesTest.describe(result));
      }
      assertThat(results.get(1)).as("seed %d", seed).isEqualTo(results.get(0));
    }
    assertThat(verdicts).contains(Verdict.values());
  }

  /** A random command that is to keep a random constraint. */
  static Program randomTriple(Generator generator) {
    Condition contract = generator.constraint(2);
    return triple(
        contract,
        generator.command(List.of(generator.rule(), generator.rule()), 2, true),
        contract);
  }

  private static TripleResult check(Program program, Inputs inputs, int threads) {
    return new TripleChecker(
            program, MatcherKind.PLAN, threads, Budget.unlimited(), Monitor.Mode.DEFAULT)
        .check(inputs);
  }
}
