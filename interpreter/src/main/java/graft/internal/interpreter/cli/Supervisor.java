package graft.internal.interpreter.cli;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command line on a thread of its own. The time limit is for the whole command, not for each
 * call of the API, so it is kept here. A command that is told to stop and does not is given up on.
 */
final class Supervisor {
  private static final long TICK_MILLIS = 30;
  private static final long GRACE_MILLIS = 3000;

  private final Session session;
  private volatile boolean interrupted;
  private volatile int exit = Exit.FAULT;

  Supervisor(Session session) {
    this.session = session;
  }

  /** Stops the job as Ctrl-C does. For any thread. */
  void interrupt() {
    interrupted = true;
  }

  int run(String[] args) {
    Thread worker = new Thread(() -> exit = new Dispatcher(session).dispatch(args), "graft");
    worker.setDaemon(true);
    long start = System.nanoTime();
    worker.start();
    long giveUp = Long.MAX_VALUE;

    while (isRunning(worker)) {
      long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      try {
        String reason = interrupted ? "interrupted" : overdue(elapsed);
        if (reason != null) {
          session.stop(reason);
          giveUp = Math.min(giveUp, elapsed + GRACE_MILLIS);
          if (elapsed >= giveUp && session.abandon(reason)) {
            return Exit.NO_VERDICT;
          }
        }
      } catch (OutOfMemoryError full) {
        // The job has filled the heap, and will either free some or report it.
      }
    }
    return exit;
  }

  /** The reason to stop, once the time limit has passed. It repeats the number as it was given. */
  private @Nullable String overdue(long elapsedMillis) {
    BigDecimal seconds = session.timeout();
    return seconds != null && elapsedMillis >= seconds.doubleValue() * 1000
        ? "the time limit of " + seconds + " s was reached"
        : null;
  }

  private boolean isRunning(Thread worker) {
    try {
      worker.join(TICK_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    return worker.isAlive();
  }
}
