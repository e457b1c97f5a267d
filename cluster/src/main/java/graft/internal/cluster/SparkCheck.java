package graft.internal.cluster;

import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.check.share.Share;
import graft.internal.contracts.check.share.ShareChecker;
import graft.internal.contracts.check.share.ShareScheduler;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.remote.RemoteJob;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * A check on Spark. Each core that is free gets a hand of the {@link ShareScheduler}'s first
 * shares, and works on it for a slice of time. No hand waits for another, so a slow input holds up
 * only its own core. Executors keep nothing, so a lost one costs at most its slice.
 */
final class SparkCheck {
  private static final int SHARES_IN_A_HAND = 64;
  private static final long SHORTEST_MILLIS = 50;
  private static final long LONGEST_MILLIS = 10_000;
  private static final long POLL_NANOS = 2_000_000;

  /**
   * A slice is this small a part of the time so far, which bounds the work past a counterexample.
   */
  private static final int PARTS = 8;

  private record Hand(List<Share> shares, Future<List<byte[][]>> outcomes) {}

  private final SparkConnection connection;
  private final Checkpoint checkpoint;
  private final ShareScheduler ledger;
  private final ExecutorCache<ShareChecker> workshop;
  private final List<Hand> hands = new ArrayList<>();
  private final long start = System.nanoTime();

  /** The time between two saves. */
  private long period;

  private boolean unsaved;

  SparkCheck(
      SparkConnection connection,
      RemoteJob assignment,
      Program program,
      Inputs inputs,
      Checkpoint checkpoint) {
    this.connection = connection;
    this.checkpoint = checkpoint;
    MatcherKind matcher = assignment.matcher();
    ledger =
        new ShareScheduler(
            program, inputs, matcher, connection.budget, new Monitor(assignment.mode()));
    Bound enumerated = inputs.enumerated();
    byte[] bound = enumerated == null ? new byte[0] : Encoder.bytesOf(enumerated::write);
    workshop =
        new ExecutorCache<>(
            assignment,
            (loaded, budget, monitor) ->
                new ShareChecker(
                    loaded,
                    bound.length == 0 ? null : Bound.read(new Decoder(bound)),
                    matcher,
                    budget,
                    monitor));
  }

  TripleResult run() {
    checkpoint.restore(ledger);
    period = checkpoint.millisLeft();
    String stopReason = null;
    try {
      connection.log.accept(connection.run(this::deal) + " hands of shares");
    } catch (LimitReached | SparkConnection.Breakdown stopped) {
      stopReason = stopped.getMessage();
    } catch (OutOfMemoryError exhausted) {
      stopReason = Budget.OUT_OF_MEMORY;
    } finally {
      hands.forEach(hand -> hand.outcomes.cancel(true));
    }
    save();
    if (stopReason != null) {
      ledger.stop(stopReason);
    }
    return ledger.result();
  }

  /** Returns the number of hands, once the check is decided. */
  private long deal() {
    ExecutorCache.Handle<ShareChecker> tools = workshop.broadcast(connection.spark);
    long dealt = 0;
    while (ledger.settle()) {
      int cores = connection.cores();
      List<Share> open = ledger.shares(SHARES_IN_A_HAND * cores);
      // While some cores get no share, short slices split the work sooner.
      long millis = hands.size() + open.size() < cores ? SHORTEST_MILLIS : slice();
      for (int first = 0; first < open.size() && hands.size() < cores; first++, dealt++) {
        List<Share> shares =
            IntStream.iterate(first, i -> i < open.size(), i -> i + cores)
                .mapToObj(open::get)
                .toList();
        ledger.handOut(shares);
        hands.add(
            new Hand(
                shares,
                connection
                    .spark
                    .parallelize(List.<byte[][]>of(Packed.of(shares)), 1)
                    .map(hand -> Packed.of(work(tools.value(), Packed.open(hand), millis)))
                    .collectAsync()));
      }
      awaitSome();
    }
    return dealt;
  }

  /** Work is saved only once its hand is back, so with a checkpoint both take half of the time. */
  private long slice() {
    long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    return Math.max(
        SHORTEST_MILLIS, Math.min(Math.min(elapsed / PARTS, LONGEST_MILLIS), period / 3));
  }

  private void awaitSome() {
    for (int before = hands.size(); before > 0 && hands.size() == before; ) {
      LockSupport.parkNanos(POLL_NANOS);
      for (Hand hand : hands.stream().filter(hand -> hand.outcomes.isDone()).toList()) {
        ledger.enter(hand.shares, outcomes(hand));
        hands.remove(hand);
        unsaved = true;
      }
      if (checkpoint.millisLeft() < period / 2) {
        save();
      }
    }
  }

  private static List<Share.Outcome> outcomes(Hand hand) {
    try {
      return Packed.open(hand.outcomes.get().get(0));
    } catch (ExecutionException | InterruptedException e) {
      throw new SparkConnection.Breakdown(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private void save() {
    if (unsaved && ledger.isWorthSaving()) {
      checkpoint.save(ledger);
      period = checkpoint.millisLeft();
      unsaved = false;
    }
  }

  private static List<Share.Outcome> work(
      ExecutorCache<ShareChecker> workshop, List<Share> hand, long millis) {
    return workshop.use(
        bench -> {
          long begin = System.nanoTime();
          long slice = TimeUnit.MILLISECONDS.toNanos(millis);
          return bench
              .tool()
              .check(
                  hand,
                  () -> System.nanoTime() - begin >= slice,
                  () -> System.nanoTime() - begin >= slice * 3 / 2);
        });
  }
}
