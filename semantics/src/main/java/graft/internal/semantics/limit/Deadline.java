package graft.internal.semantics.limit;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * A time limit on a {@link Budget}. A thread of its own waits for the time, so that polling the
 * budget reads no clock.
 */
public final class Deadline implements AutoCloseable {
  private final long start = System.nanoTime();
  private final Budget budget;
  private final long nanos;
  private final String reason;
  private boolean closed;

  Deadline(Budget budget, Duration time, String reason) {
    this.budget = budget;
    this.reason = reason;
    nanos = TimeUnit.NANOSECONDS.convert(time);
  }

  void start() {
    if (nanos <= 0) {
      budget.stop(reason);
    } else {
      Thread timer = new Thread(this::await, "graft-deadline");
      timer.setDaemon(true);
      timer.start();
    }
  }

  private synchronized void await() {
    for (long left = nanos; left > 0 && !closed; left = nanos - (System.nanoTime() - start)) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException ignored) {
        // Only closing lifts the limit.
      }
    }
    if (!closed) {
      budget.stop(reason);
    }
  }

  /** Lifts the limit and ends its thread. A budget that it has stopped stays stopped. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
