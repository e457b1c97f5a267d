package graft.internal.semantics.limit;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The limits of one job, and its progress. Any thread may stop it, on a timeout or an interrupt;
 * every loop that can take long polls.
 */
public final class Budget {
  /** The reason to give when the heap is exhausted. */
  public static final String OUT_OF_MEMORY = "the memory ran out";

  private final long maxSteps;
  private final long maxStates;
  private final @Nullable Budget parent;
  private volatile @Nullable String stopReason;
  private volatile Supplier<String> progress = () -> "";

  /** Each limit is for one run or one exploration; {@link Long#MAX_VALUE} is none. */
  public Budget(long maxSteps, long maxStates) {
    this(maxSteps, maxStates, null);
  }

  private Budget(long maxSteps, long maxStates, @Nullable Budget parent) {
    this.maxSteps = maxSteps;
    this.maxStates = maxStates;
    this.parent = parent;
  }

  /** A budget for a part of the job, which stops when this one does, or by itself. */
  public Budget child(long steps, long states) {
    return new Budget(steps, states, this);
  }

  /** A child with the same limits. */
  public Budget child() {
    return child(maxSteps, maxStates);
  }

  /** A child with the same limit of steps. */
  public Budget withMaxStates(long states) {
    return child(maxSteps, states);
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Long.MAX_VALUE);
  }

  public long maxSteps() {
    return maxSteps;
  }

  public long maxStates() {
    return maxStates;
  }

  /** The reason to give at the limit of steps. */
  public String tooManySteps() {
    return "the limit of " + maxSteps + " steps was reached";
  }

  /** The reason to give at the limit of states. */
  public String tooManyStates() {
    return "the limit of " + maxStates + " states was reached";
  }

  /** Stops this budget and its children for good. The first reason stays. */
  public synchronized void stop(String reason) {
    if (stopReason() == null) {
      stopReason = reason;
    }
  }

  /**
   * Stops this budget once the time has passed, and at once if it is not positive. To limit a part
   * of a job, call it on a {@link #child}. Close the result when the work is over.
   */
  public Deadline stopAfter(Duration time, String reason) {
    Deadline deadline = new Deadline(this, time, reason);
    deadline.start();
    return deadline;
  }

  public @Nullable String stopReason() {
    return stopReason != null || parent == null ? stopReason : parent.stopReason();
  }

  /** Throws {@link LimitReached} once the job has been stopped. */
  public void poll() {
    String reason = stopReason();
    if (reason != null) {
      throw new LimitReached(reason);
    }
  }

  /** Says how to describe the work so far. Another thread calls the supplier, without a lock. */
  public void reportProgress(Supplier<String> description) {
    progress = description;
  }

  public String progress() {
    return progress.get();
  }
}
