package graft.internal.cluster;

import graft.internal.contracts.check.InputChecker;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * A check on Spark. Each core that is free gets a batch of the {@link ShareScheduler}'s first
 * shares, and works on it for a slice of time. No batch waits for another, so a slow input holds up
 * only its own core. Executors keep nothing, so a lost one costs at most its slice.
 */
final class SparkCheck {
  private static final int SHARES_IN_A_BATCH = 64;
  private static final long SHORTEST_MILLIS = 50;
  private static final long LONGEST_MILLIS = 10_000;
  private static final long POLL_NANOS = 2_000_000;

  /**
   * A slice is this small a part of the time so far, which bounds the work past a counterexample.
   */
  private static final int PARTS = 8;

  private record Batch(List<Share> shares, Future<List<byte[][]>> outcomes) {}

  private final SparkConnection connection;
  private final Checkpoint checkpoint;
  private final ShareScheduler scheduler;
  private final ExecutorCache<ShareChecker> cache;
  private final List<Batch> batches = new ArrayList<>();
  private final long start = System.nanoTime();

  /** The time between two saves. */
  private long period;

  private boolean unsaved;

  SparkCheck(
      SparkConnection connection,
      RemoteJob job,
      Program program,
      Inputs inputs,
      Checkpoint checkpoint) {
    this.connection = connection;
    this.checkpoint = checkpoint;
    MatcherKind matcher = job.matcher();
    Monitor own = new Monitor(job.mode());
    scheduler =
        new ShareScheduler(
            new InputChecker.Factory(program, matcher, own), inputs, connection.budget);
    Bound enumerated = inputs.enumerated();
    byte[] bound = enumerated == null ? new byte[0] : Encoder.bytesOf(enumerated::write);
    cache =
        new ExecutorCache<>(
            job,
            (loaded, budget, monitor) ->
                new ShareChecker(
                    new InputChecker.Factory(loaded, matcher, monitor),
                    bound.length == 0 ? null : Bound.read(new Decoder(bound)),
                    budget));
  }

  TripleResult run() {
    checkpoint.restore(scheduler);
    period = checkpoint.millisLeft();
    String stopReason = null;
    try {
      connection.log.accept(connection.run(this::dispatch) + " batches of shares");
    } catch (LimitReached | SparkConnection.ClusterFailure stopped) {
      stopReason = stopped.getMessage();
    } catch (OutOfMemoryError exhausted) {
      stopReason = Budget.OUT_OF_MEMORY;
    } finally {
      batches.forEach(batch -> batch.outcomes.cancel(true));
    }
    save();
    if (stopReason != null) {
      scheduler.stop(stopReason);
    }
    return scheduler.result();
  }

  /** Returns the number of batches, once the check is decided. */
  private long dispatch() {
    ExecutorCache.Handle<ShareChecker> handle = cache.broadcast(connection.spark);
    long dispatched = 0;
    while (scheduler.settle()) {
      int cores = connection.cores();
      List<Share> open = scheduler.shares(SHARES_IN_A_BATCH * cores);
      // While some cores get no share, short slices split the work sooner.
      long millis = batches.size() + open.size() < cores ? SHORTEST_MILLIS : slice();
      for (int first = 0; first < open.size() && batches.size() < cores; first++, dispatched++) {
        List<Share> shares =
            IntStream.iterate(first, i -> i < open.size(), i -> i + cores)
                .mapToObj(open::get)
                .toList();
        scheduler.handOut(shares);
        batches.add(
            new Batch(
                shares,
                connection
                    .spark
                    .parallelize(List.<byte[][]>of(Serialised.of(shares)), 1)
                    .map(
                        batch ->
                            Serialised.of(work(handle.value(), Serialised.open(batch), millis)))
                    .collectAsync()));
      }
      awaitSome();
    }
    return dispatched;
  }

  /** Work is saved only once its batch is back, so with a checkpoint both take half of the time. */
  private long slice() {
    long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    return Math.max(
        SHORTEST_MILLIS, Math.min(Math.min(elapsed / PARTS, LONGEST_MILLIS), period / 3));
  }

  private void awaitSome() {
    for (int before = batches.size(); before > 0 && batches.size() == before; ) {
      LockSupport.parkNanos(POLL_NANOS);
      for (Batch batch : batches.stream().filter(batch -> batch.outcomes.isDone()).toList()) {
        scheduler.enter(batch.shares, outcomes(batch));
        batches.remove(batch);
        unsaved = true;
      }
      if (checkpoint.millisLeft() < period / 2) {
        save();
      }
    }
  }

  private static List<Share.Outcome> outcomes(Batch batch) {
    try {
      return Serialised.open(batch.outcomes.get().get(0));
    } catch (ExecutionException | InterruptedException e) {
      throw new SparkConnection.ClusterFailure(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private void save() {
    if (unsaved && scheduler.isWorthSaving()) {
      checkpoint.save(scheduler);
      period = checkpoint.millisLeft();
      unsaved = false;
    }
  }

  private static List<Share.Outcome> work(
      ExecutorCache<ShareChecker> cache, List<Share> batch, long millis) {
    return cache.use(
        worker -> {
          long begin = System.nanoTime();
          long slice = TimeUnit.MILLISECONDS.toNanos(millis);
          return worker
              .tool()
              .check(
                  batch, () -> System.nanoTime() - begin >= slice, Duration.ofNanos(slice * 3 / 2));
        });
  }
}
