package graft.internal.cluster;

import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/** A Spark context, with jobs that stop when the budget does and that never wait for ever. */
final class SparkConnection implements AutoCloseable {
  private static final long TICK_MILLIS = 50;
  private static final int USUAL_WAIT_SECONDS = 120;

  /** Executors have all come when none has for this long. */
  private static final long SETTLING_MILLIS = 1000;

  final JavaSparkContext spark;
  final Budget budget;
  final Consumer<String> log;

  private long waitSeconds;
  private int cores = 1;
  private final AtomicLong shuffled = new AtomicLong();
  private final SparkListener shuffleCounter =
      new SparkListener() {
        @Override
        public void onTaskEnd(SparkListenerTaskEnd task) {
          if (task.taskMetrics() != null) {
            shuffled.addAndGet(task.taskMetrics().shuffleWriteMetrics().bytesWritten());
          }
        }
      };
  private final ScheduledExecutorService watchdog =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "graft-spark");
            thread.setDaemon(true);
            return thread;
          });

  /** Spark has lost something that it cannot compute again, or has failed by itself. */
  static final class ClusterFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClusterFailure(Throwable cause) {
      super("the cluster failed: " + firstLine(cause), cause);
    }
  }

  private SparkConnection(JavaSparkContext spark, Budget budget, Consumer<String> log) {
    this.spark = spark;
    this.budget = budget;
    this.log = log;
  }

  static SparkConnection open(String master, Budget budget, Consumer<String> log) {
    JavaSparkContext spark;
    try {
      spark = SharedSparkContext.acquire(master);
    } catch (BadInput refusal) {
      // Spark also refuses to start in a process that has been interrupted.
      budget.poll();
      throw refusal;
    }
    SparkConnection connection = new SparkConnection(spark, budget, log);
    try {
      connection.waitSeconds = connection.setting("spark.graft.executorWait", USUAL_WAIT_SECONDS);
      spark.sc().addSparkListener(connection.shuffleCounter);
      connection.awaitExecutors();
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
    log.accept("connected to " + spark.master() + ", with " + connection.cores() + " cores");
    return connection;
  }

  /** The last number that Spark gave: a context that has been stopped refuses to say. */
  int cores() {
    try {
      cores = spark.defaultParallelism();
    } catch (IllegalStateException stopped) {
      // The next job reports it.
    }
    return cores;
  }

  /** A positive number that the user may have set. */
  int setting(String name, int usual) {
    String value = spark.getConf().get(name, Integer.toString(usual));
    if (!value.matches("[1-9]\\d{0,5}")) {
      throw MasterCheck.refusal(name + " takes a number from 1 to 999999, not '" + value + "'");
    }
    return Integer.parseInt(value);
  }

  boolean isOn(String name, boolean usual) {
    String value = spark.getConf().get(name, Boolean.toString(usual));
    if (!value.matches("(?i)true|false")) {
      throw MasterCheck.refusal(name + " takes true or false, not '" + value + "'");
    }
    return Boolean.parseBoolean(value);
  }

  /** The compressed bytes that tasks have written for each other. */
  long bytesShuffled() {
    return shuffled.get();
  }

  /** Runs Spark jobs, and cancels them with {@link LimitReached} once the budget is stopped. */
  <T> T run(Supplier<T> jobs) {
    budget.poll();
    return run(jobs, budget);
  }

  /** For what a stopped job still has to do in order to report. */
  <T> T finish(Supplier<T> jobs) {
    return run(jobs, Budget.unlimited());
  }

  private <T> T run(Supplier<T> jobs, Budget within) {
    String group = UUID.randomUUID().toString();
    AtomicReference<@Nullable String> cancelled = new AtomicReference<>();
    AtomicLong idleTicks = new AtomicLong();
    ScheduledFuture<?> polling =
        watchdog.scheduleWithFixedDelay(
            () -> {
              idleTicks.set(executors() > 0 ? 0 : idleTicks.get() + 1);
              cancelled.set(isTooLong(idleTicks.get()) ? noExecutors() : within.stopReason());
              if (cancelled.get() != null) {
                spark.cancelJobGroup(group);
              }
            },
            TICK_MILLIS,
            TICK_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      spark.setJobGroup(group, "graft", false);
      return jobs.get();
    } catch (Exception e) {
      String reason = cancelled.get();
      throw reason != null ? new LimitReached(reason) : explain(e);
    } finally {
      polling.cancel(false);
    }
  }

  private RuntimeException explain(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TaskFailure task) {
        return task.original();
      }
    }
    if (spark.sc().isStopped()) {
      return new LimitReached(
          Objects.requireNonNullElse(budget.stopReason(), "Spark was shut down"));
    }
    return failure instanceof RuntimeException other ? other : new ClusterFailure(failure);
  }

  /** Without executors it stops the budget, so that the job reports as it does at any limit. */
  private void awaitExecutors() {
    if (spark.isLocal() || isOn("spark.dynamicAllocation.enabled", false)) {
      return;
    }
    int count = 0;
    for (long ticks = 0; count == 0 || ticks * TICK_MILLIS < SETTLING_MILLIS; ticks++) {
      if (budget.stopReason() != null) {
        return;
      } else if (isTooLong(ticks) || spark.sc().isStopped()) {
        budget.stop(noExecutors());
      } else if (executors() != count) {
        count = executors();
        ticks = 0;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
    }
  }

  private int executors() {
    // The driver is listed too.
    return spark.isLocal() ? 1 : spark.sc().statusTracker().getExecutorInfos().length - 1;
  }

  private boolean isTooLong(long idleTicks) {
    return idleTicks * TICK_MILLIS > TimeUnit.SECONDS.toMillis(waitSeconds);
  }

  private String noExecutors() {
    return "the cluster gave no executor for " + waitSeconds + " s";
  }

  static String firstLine(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
        .lines()
        .findFirst()
        .orElse("");
  }

  @Override
  public void close() {
    watchdog.shutdownNow();
    spark.sc().removeSparkListener(shuffleCounter);
    SharedSparkContext.release(spark);
  }
}
