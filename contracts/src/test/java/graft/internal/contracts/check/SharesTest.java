package graft.internal.contracts.check;

import static graft.internal.contracts.monitor.Examples.ADD;
import static graft.internal.contracts.monitor.Examples.loop;
import static graft.internal.contracts.monitor.Examples.triple;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.NoCheckpoint;
import graft.internal.semantics.store.Stored;
import graft.internal.semantics.testkit.Definitions;
import graft.internal.semantics.testkit.Generator;
import graft.internal.semantics.testkit.Recorder;
import java.time.Duration;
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
  private static final Duration NEVER = Duration.ofDays(1);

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
      Program program = TripleCheckerTest.randomTriple(generator);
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
  void theLimitsFallAtTheSameInputs() {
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
    ShareScheduler scheduler = new ShareScheduler(factory(program), inputs, Budget.unlimited());
    List<Share> second = scheduler.shares(2).subList(1, 2);
    scheduler.handOut(second);
    scheduler.enter(
        second,
        new ShareChecker(factory(program), null, Budget.unlimited())
            .check(second, () -> false, NEVER));
    scheduler.stop("time is up");
    TripleResult result = scheduler.result();
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.notes()).singleElement().asString().contains("may not be the smallest");
  }

  @Test
  void anExplorationThatIsCutOffIsNeitherCountedNorSaved() {
    Program growing = triple(Condition.TRUE, loop(ADD, Condition.TRUE), Condition.TRUE);
    Budget own = Budget.unlimited();
    InputChecker checker = factory(growing).create(own, InputLimits.FULL);
    assertThatThrownBy(() -> checker.check(Examples.graph(2), stopping(own)))
        .isInstanceOf(LimitReached.class)
        .hasMessage("time is up");

    Budget job = Budget.unlimited();
    List<Stored> saved = new ArrayList<>();
    Checkpoint checkpoint =
        new NoCheckpoint() {
          @Override
          public Checkpoint part(int... name) {
            return stopping(job);
          }

          @Override
          public void save(Stored state) {
            saved.add(state);
          }
        };
    TripleResult result =
        checker(growing, 1, job).check(Inputs.given(List.of(Examples.graph(2))), checkpoint);
    assertThat(result.stopReason()).isEqualTo("time is up");
    assertThat(result.tried()).isZero();
    assertThat(saved).isEmpty();
  }

  /** Stops the budget from within the exploration, which asks it for the time. */
  private static Checkpoint stopping(Budget budget) {
    return new NoCheckpoint() {
      @Override
      public long millisLeft() {
        budget.stop("time is up");
        return Long.MAX_VALUE;
      }
    };
  }

  @Test
  void runningOutOfMemoryIsNotSaved() {
    Recorder recorder = new Recorder();
    Tally tally = new Tally(triple(Condition.TRUE, Command.SKIP, Condition.TRUE));
    CheckProgress progress = new CheckProgress(recorder, tally);
    for (String reason : List.of("a limit", Budget.OUT_OF_MEMORY, "a limit")) {
      tally.add(new InputChecker.InputResult(true, null, reason, new CrossCheckCoverage()));
      progress.passed(
          new Input(new InputPosition((int) tally.unfinished()), new HostGraph()),
          Checkpoint.none());
    }
    progress.finish();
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

  /** Batches come back in any order and after any delay, and the scheduler is often restored. */
  private static TripleResult inShares(
      Program program, Inputs inputs, Budget budget, Random random) {
    InputChecker.Factory factory = factory(program);
    ShareChecker checker = new ShareChecker(factory, inputs.enumerated(), budget);
    ShareScheduler scheduler = new ShareScheduler(factory, inputs, budget);
    List<List<Share>> batches = new ArrayList<>();
    try {
      while (scheduler.settle()) {
        List<Share> batch = new ArrayList<>(scheduler.shares(1 + random.nextInt(20)));
        Collections.shuffle(batch, random);
        scheduler.handOut(batch);
        batches.add(batch);
        while (!batches.isEmpty() && (batch.isEmpty() || random.nextBoolean())) {
          List<Share> back = batches.remove(random.nextInt(batches.size()));
          scheduler.enter(
              back,
              checker.check(
                  back,
                  () -> random.nextInt(15) == 0,
                  random.nextInt(4) == 0 ? Duration.ZERO : NEVER));
        }
        if (random.nextInt(5) == 0) {
          byte[] saved = Encoder.bytesOf(scheduler::save);
          scheduler = new ShareScheduler(factory, inputs, budget);
          scheduler.restore(new Decoder(saved));
        }
      }
    } catch (LimitReached stopped) {
      scheduler.stop(stopped.reason());
    }
    return scheduler.result();
  }

  private static InputChecker.Factory factory(Program program) {
    return new InputChecker.Factory(program, MatcherKind.PLAN, new Monitor(Monitor.Mode.DEFAULT));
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

  static List<Object> describe(TripleResult result) {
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
