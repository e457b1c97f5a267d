package graft.internal.contracts.check;

import static graft.internal.contracts.monitor.Examples.ADD;
import static graft.internal.contracts.monitor.Examples.loop;
import static graft.internal.contracts.monitor.Examples.triple;
import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.contracts.check.share.Share;
import graft.internal.contracts.check.share.ShareChecker;
import graft.internal.contracts.check.share.ShareScheduler;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.CrossCheckCoverage;
import graft.internal.contracts.monitor.Examples;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import graft.internal.semantics.testkit.Recorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A check in shares, or from a checkpoint, against one that goes straight through. */
class SharesTest {
  private static final List<Label> BLANK = List.of(Label.BLANK);
  private static final List<Label> TWO = List.of(Label.BLANK, Label.of("a"));
  private static final Bound SMALL = new Bound(3, 2, false, TWO, BLANK);

  @Test
  void theInputsBetweenTwoPositionsAreThoseOfTheWhole() {
    Inputs inputs = Inputs.bounded(new Bound(3, 3, false, TWO, TWO));
    List<InputPosition> all = positions(inputs, InputPosition.FIRST, InputPosition.END);
    assertThat(all).isSorted().doesNotHaveDuplicates();
    Random random = new Random(1);
    Supplier<InputPosition> cut =
        () -> {
          InputPosition position = all.get(random.nextInt(all.size()));
          return random.nextBoolean()
              ? position
              : position.after(1 + random.nextInt(position.length()));
        };
    for (int round = 0; round < 60; round++) {
      InputPosition from = cut.get();
      InputPosition to = cut.get();
      assertThat(positions(inputs, from, to))
          .isEqualTo(
              all.stream()
                  .filter(position -> from.compareTo(position) <= 0 && position.compareTo(to) < 0)
                  .toList());
    }
  }

  @Test
  void sharesAndCheckpointsChangeNothing() {
    Set<Verdict> verdicts = new HashSet<>();
    for (int seed = 0; seed < 90; seed++) {
      Generator generator = new Generator(seed).withoutSets();
      Condition contract = generator.constraint(2);
      Program program =
          triple(
              contract,
              generator.command(List.of(generator.rule(), generator.rule()), 2, true),
              contract);
      Inputs inputs =
          switch (seed % 3) {
            case 0 -> Inputs.bounded(SMALL);
            case 1 -> Inputs.random(SMALL, 40, seed);
            default ->
                Inputs.given(Stream.generate(() -> generator.graph(3, 3)).limit(30).toList());
          };
      verdicts.add(compare(program, inputs, new Budget(Long.MAX_VALUE, 12), seed));
    }
    assertThat(verdicts).contains(Verdict.values());
  }

  @Test
  void theEffortFallsAtTheSameInputs() {
    Program growing = triple(Condition.TRUE, loop(ADD, Condition.TRUE), Condition.TRUE);
    Budget budget = new Budget(3, Long.MAX_VALUE);
    Inputs inputs = Inputs.bounded(new Bound(4, 3, false, TWO, BLANK));
    assertThat(compare(growing, inputs, budget, 1)).isEqualTo(Verdict.UNKNOWN);
    assertThat(inShares(growing, inputs, budget, new Random(2)).stopReason())
        .startsWith("gave up after 500");
    Inputs few = Inputs.bounded(new Bound(2, 1, false, TWO, BLANK));
    assertThat(describe(inShares(growing, few, Budget.unlimited(), new Random(3))))
        .isEqualTo(describe(checker(growing, 2, Budget.unlimited()).check(few)));
  }

  @Test
  void aCounterexampleBehindAGapIsReportedWhenTheCheckIsStopped() {
    Program program = triple(Condition.TRUE, Command.SKIP, Examples.ACYCLIC);
    Inputs inputs = Inputs.given(List.of(Examples.graph(1), Examples.graph(2, 0, 1, 1, 0)));
    ShareScheduler ledger =
        new ShareScheduler(
            program, inputs, MatcherKind.PLAN, Budget.unlimited(), new Monitor(Monitor.Mode.ON));
    List<Share> second = ledger.shares(2).subList(1, 2);
    ledger.handOut(second);
    ledger.enter(
        second,
        new ShareChecker(
                program, null, MatcherKind.PLAN, Budget.unlimited(), new Monitor(Monitor.Mode.ON))
            .check(second, () -> false, () -> false));
    ledger.stop("time is up");
    TripleResult result = ledger.result();
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.notes()).singleElement().asString().contains("may not be the smallest");
  }

  @Test
  void runningOutOfMemoryIsNotSaved() {
    Recorder recorder = new Recorder();
    Tally tally = new Tally(triple(Condition.TRUE, Command.SKIP, Condition.TRUE));
    CheckProgress bookmark = new CheckProgress(recorder, tally);
    for (String reason : List.of("a limit", Budget.OUT_OF_MEMORY, "a limit")) {
      tally.add(new InputChecker.InputResult(true, null, reason, new CrossCheckCoverage()));
      bookmark.passed(
          new Input(new InputPosition((int) tally.unfinished()), new HostGraph()),
          InputLimits.FULL);
    }
    bookmark.finish();
    assertThat(recorder.moments()).hasSize(1);
  }

  private static Verdict compare(Program program, Inputs inputs, Budget budget, int seed) {
    TripleResult expected = checker(program, 1, budget).check(inputs);
    Random random = new Random(seed);
    assertThat(describe(inShares(program, inputs, budget, random)))
        .as("seed %d", seed)
        .isEqualTo(describe(expected));
    Recorder recorder = new Recorder();
    assertThat(describe(checker(program, 2, budget).check(inputs, recorder)))
        .as("seed %d", seed)
        .isEqualTo(describe(expected));
    List<Map<String, byte[]>> moments = recorder.moments();
    for (int moment : new int[] {random.nextInt(moments.size()), moments.size() - 1}) {
      assertThat(
              describe(
                  checker(program, 1, budget).check(inputs, new Recorder(moments.get(moment)))))
          .as("seed %d", seed)
          .isEqualTo(describe(expected));
    }
    return expected.verdict();
  }

  /** Hands come back in any order and after any delay, and the ledger is often restored. */
  private static TripleResult inShares(
      Program program, Inputs inputs, Budget budget, Random random) {
    Monitor monitor = new Monitor(Monitor.Mode.DEFAULT);
    ShareChecker checker =
        new ShareChecker(program, inputs.enumerated(), MatcherKind.PLAN, budget, monitor.fork());
    ShareScheduler ledger = new ShareScheduler(program, inputs, MatcherKind.PLAN, budget, monitor);
    List<List<Share>> hands = new ArrayList<>();
    try {
      while (ledger.settle()) {
        List<Share> hand = new ArrayList<>(ledger.shares(1 + random.nextInt(20)));
        Collections.shuffle(hand, random);
        ledger.handOut(hand);
        hands.add(hand);
        while (!hands.isEmpty() && (hand.isEmpty() || random.nextBoolean())) {
          List<Share> back = hands.remove(random.nextInt(hands.size()));
          ledger.enter(
              back,
              checker.check(back, () -> random.nextInt(15) == 0, () -> random.nextInt(99) == 0));
        }
        if (random.nextInt(5) == 0) {
          byte[] saved = Encoder.bytesOf(ledger::save);
          ledger = new ShareScheduler(program, inputs, MatcherKind.PLAN, budget, monitor);
          ledger.restore(new Decoder(saved));
        }
      }
    } catch (LimitReached stopped) {
      ledger.stop(stopped.reason());
    }
    return ledger.result();
  }

  private static TripleChecker checker(Program program, int threads, Budget budget) {
    return new TripleChecker(program, MatcherKind.PLAN, threads, budget, Monitor.Mode.DEFAULT);
  }

  private static List<InputPosition> positions(
      Inputs inputs, InputPosition from, InputPosition to) {
    List<InputPosition> positions = new ArrayList<>();
    inputs.forEach(Budget.unlimited(), from, to, input -> positions.add(input.position()));
    return positions;
  }

  private static List<Object> describe(TripleResult result) {
    ContractViolation violation = result.violation();
    return Arrays.asList(
        result.verdict(),
        result.inputs(),
        result.tried(),
        result.wlpChecks(),
        result.stopReason(),
        result.notes(),
        violation == null
            ? ""
            : Definitions.describe(violation.trace().input())
                + Definitions.describe(violation.trace().result()));
  }
}
