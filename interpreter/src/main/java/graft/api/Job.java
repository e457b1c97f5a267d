package graft.api;

import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Deadline;
import graft.internal.semantics.limit.HeapWatch;
import graft.internal.semantics.limit.LargeStack;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.run.ContractViolation;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call. The work runs on a thread of its own with a large stack, while the caller's thread
 * watches the heap, passes on a cancellation or an interrupt, and reports progress.
 */
final class Job {
  private static final long TICK_MILLIS = 20;
  private static final long PROGRESS_MILLIS = 500;

  final Options options;
  final Budget budget;
  final MatcherKind matcher;
  private final HeapWatch heap = new HeapWatch();
  private final long start = System.nanoTime();

  private Job(Options options) {
    this.options = options;
    matcher = options.values.matcher;
    Long maxStates = options.values.maxStates;
    budget = new Budget(options.values.maxSteps, maxStates == null ? Long.MAX_VALUE : maxStates);
  }

  /** Returns only once the work has ended. */
  static <T> T perform(Options options, Function<Job, T> work) {
    Job job = new Job(options);
    Task<T> task = new Task<>(job, work);
    Thread worker = LargeStack.thread("graft", task);
    job.enforceLimits();
    Deadline deadline = job.startDeadline();
    try (deadline) {
      worker.start();
      job.await(worker);
    }
    return task.result();
  }

  @Nullable ExplainedViolation explain(@Nullable ContractViolation violation) {
    return violation == null ? null : ExplainedViolation.of(violation, matcher, budget);
  }

  void log(String message) {
    options.listener().log(message);
  }

  private @Nullable Deadline startDeadline() {
    Duration timeout = options.values.timeout;
    if (timeout == null) {
      return null;
    }
    BigDecimal seconds =
        BigDecimal.valueOf(timeout.getNano(), 9).add(BigDecimal.valueOf(timeout.getSeconds()));
    String written = seconds.stripTrailingZeros().toPlainString();
    return budget.stopAfter(timeout, "the time limit of " + written + " s was reached");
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
          budget.stop("interrupted");
        } catch (OutOfMemoryError full) {
          // The work has filled the heap, and will either free some or report it.
        }
      }
    } finally {
      if (worker.isAlive()) {
        budget.stop("the listener failed");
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
    if (cancelled != null) {
      budget.stop(cancelled);
    } else if (heap.isExhausted(elapsedMillis())) {
      budget.stop(Budget.OUT_OF_MEMORY);
    }
  }

  private long elapsedMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  private static final class Task<T> implements Runnable {
    private final Job job;
    private final Function<Job, T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Task(Job job, Function<Job, T> work) {
      this.job = job;
      this.work = work;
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
