package graft.internal.semantics.limit;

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

  /** A budget for a part of the job, which stops when this one does. */
  public Budget withMaxStates(long states) {
    return new Budget(maxSteps, states, this);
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

  public void stop(String reason) {
    stopReason = reason;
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
