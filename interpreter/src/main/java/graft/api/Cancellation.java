package graft.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stops, from any thread, the calls whose {@link Options} hold it: those under way and all later
 * ones. They return what they have found, marked as incomplete.
 */
public final class Cancellation {
  private volatile @Nullable String reason;

  /** One that is not cancelled yet. */
  public Cancellation() {}

  /** Cancels, with the reason "cancelled". */
  public void cancel() {
    cancel("cancelled");
  }

  /** Cancels, with a reason that completes "stopped: …". The first reason stays. */
  public synchronized void cancel(String why) {
    if (reason == null) {
      reason = Objects.requireNonNull(why);
    }
  }

  /** Why it was cancelled, or null if it was not. */
  public @Nullable String reason() {
    return reason;
  }
}
