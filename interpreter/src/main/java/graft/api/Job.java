package graft.api;

import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.HeapWatch;
import graft.internal.semantics.match.MatcherKind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call. The work runs on a thread of its own with a large stack, while the caller's thread
 * keeps its time, watches the heap, passes on a cancellation or an interrupt, and reports progress.
 */
final class Job {
  private static final long STACK_BYTES = 512L << 20;
  private static final long TICK_MILLIS = 20;
  private static final long PROGRESS_MILLIS = 500;
  private static final long SIDE_JOB_MILLIS = 3000;

  final Options options;
  final Budget budget;
  final MatcherKind matcher;
  private final HeapWatch heap = new HeapWatch();
  private final long start = System.nanoTime();
  private volatile @Nullable Budget side;
  private volatile long sideEnd;

  private Job(Options options) {
    this.options = options;
    matcher = options.values.matcher;
    Long maxStates = options.values.maxStates;
    budget = new Budget(options.values.maxSteps, maxStates == null ? Long.MAX_VALUE : maxStates);
  }

  /** Returns only once the work has ended. */
  static <T> T perform(Options options, Function<Job, T> work) {
    Job job = new Job(options);
    Worker<T> worker = new Worker<>(job, work);
    job.enforceLimits();
    worker.start();
    job.await(worker);
    return worker.result();
  }

  void log(String message) {
    options.listener().log(message);
  }

  /**
   * A budget for work that only improves a report. It stops with the job, or after a short time.
   */
  Budget sideBudget(long maxSteps, long maxStates) {
    Budget limits = new Budget(maxSteps, Math.min(maxStates, budget.maxStates()));
    sideEnd = elapsedMillis() + SIDE_JOB_MILLIS;
    side = limits;
    return limits;
  }

  private void await(Thread worker) {
    boolean interrupted = false;
    long nextProgress = 2 * PROGRESS_MILLIS;
    try {
      while (worker.isAlive()) {
        try {
          worker.join(TICK_MILLIS);
          enforceLimits();
          if (elapsedMillis() >= nextProgress) {
            nextProgress = elapsedMillis() + PROGRESS_MILLIS;
            reportProgress();
          }
        } catch (InterruptedException e) {
          interrupted = true;
          stop("interrupted");
        } catch (OutOfMemoryError full) {
          // The work has filled the heap, and will either free some or report it.
        }
      }
    } finally {
      if (worker.isAlive()) {
        stop("the listener failed");
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void reportProgress() {
    String progress = budget.progress();
    if (!progress.isEmpty()) {
      options.listener().progress(Diagnostic.printable(progress));
    }
  }

  private void enforceLimits() {
    Cancellation cancellation = options.values.cancellation;
    String cancelled = cancellation == null ? null : cancellation.reason();
    Duration timeout = options.values.timeout;
    if (cancelled != null) {
      stop(cancelled);
    } else if (timeout != null && timeout.compareTo(Duration.ofMillis(elapsedMillis())) <= 0) {
      BigDecimal seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros();
      stop("the time limit of " + seconds.toPlainString() + " s was reached");
    } else if (heap.isExhausted(elapsedMillis())) {
      stop(Budget.OUT_OF_MEMORY);
    }
    Budget running = side;
    if (running != null && (budget.stopReason() != null || elapsedMillis() > sideEnd)) {
      running.stop("its time was up");
    }
  }

  private void stop(String reason) {
    if (budget.stopReason() == null) {
      budget.stop(reason);
    }
  }

  private long elapsedMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  private static final class Worker<T> extends Thread {
    private final Job job;
    private final Function<Job, T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Worker(Job job, Function<Job, T> work) {
      super(null, null, "graft", STACK_BYTES);
      this.job = job;
      this.work = work;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        result = ApiErrors.translating(() -> work.apply(job));
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    T result() {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (failure instanceof Error error) {
        throw error;
      }
      return Objects.requireNonNull(result);
    }
  }
}
