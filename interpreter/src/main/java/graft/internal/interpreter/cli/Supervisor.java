package graft.internal.interpreter.cli;

import java.util.concurrent.TimeUnit;

/**
 * Runs a command line on a thread with a large stack, and meanwhile keeps its time, shows its
 * progress, and gives up on it if it is told to stop and does not.
 */
final class Supervisor {
  private static final long STACK_BYTES = 512L << 20;
  private static final long TICK_MILLIS = 50;
  private static final long GRACE_MILLIS = 3000;
  private static final long PROGRESS_MILLIS = 500;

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
    Thread worker =
        new Thread(null, () -> exit = new Dispatcher(session).dispatch(args), "graft", STACK_BYTES);
    worker.setDaemon(true);
    long start = System.nanoTime();
    worker.start();
    long giveUp = Long.MAX_VALUE;
    long nextProgress = 2 * PROGRESS_MILLIS;
    while (isRunning(worker)) {
      long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      try {
        String reason = interrupted ? "interrupted" : session.overdue(elapsed);
        if (reason != null) {
          session.stop(reason);
          giveUp = Math.min(giveUp, elapsed + GRACE_MILLIS);
          if (elapsed >= giveUp && session.abandon(reason)) {
            return Exit.NO_VERDICT;
          }
        }
        session.limitSideJob();
        if (elapsed >= nextProgress) {
          nextProgress = elapsed + PROGRESS_MILLIS;
          session.showProgress(elapsed / 1000);
        }
      } catch (OutOfMemoryError full) {
        // The job has filled the heap, and will either free some or report it.
      }
    }
    return exit;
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
