package graft.internal.interpreter.cli;

import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.Reports;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.limit.Budget;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** What one invocation shares with its {@link Supervisor}: streams, limits and progress. */
final class Session {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final long SIDE_JOB_NANOS = 3_000_000_000L;

  private final InputStream in;
  private final Channel outChannel;
  private final Channel errChannel;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;

  private volatile Budget budget = Budget.unlimited();
  private volatile @Nullable SideJob sideJob;
  private volatile @Nullable BigDecimal timeout;
  private volatile boolean json;
  private volatile boolean quiet;
  private @Nullable Logger logger;
  private boolean progressShown;
  private boolean reporting;

  private record SideJob(Budget budget, long start) {}

  Session(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.outChannel = new Channel(out);
    this.errChannel = new Channel(err);
    this.out =
        new PrintStream(
            new BufferedOutputStream(outChannel, 1 << 16), false, StandardCharsets.UTF_8);
    this.err = new PrintStream(new BufferedOutputStream(errChannel), false, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  void configure(CommonOptions options, Budget limits) {
    json = options.json.isSet();
    quiet = options.quiet.isSet();
    budget = limits;
    timeout = options.timeout();
    logger = options.verbose.isSet() ? Logging.to(errChannel) : null;
  }

  InputStream in() {
    return in;
  }

  Budget budget() {
    return budget;
  }

  /** Ends the work: from now on no progress is shown, and no limit cuts the report off. */
  synchronized void beginReport() {
    reporting = true;
    eraseProgress();
  }

  /** Standard output, for the report. */
  PrintStream out() {
    beginReport();
    return out;
  }

  /** Standard error, for the report; it follows what has been written to standard output. */
  PrintStream err() {
    out().flush();
    return err;
  }

  synchronized void warn(Diagnostic warning) {
    eraseProgress();
    err.println(warning.render());
    err.flush();
  }

  synchronized void log(String format, Object... arguments) {
    if (logger != null) {
      eraseProgress();
      err.flush();
      logger.info(format, arguments);
    }
  }

  /** Writes what is buffered, and turns the exit code into an error if output was lost. */
  int finish(int exit) {
    out().flush();
    String failure = outChannel.failure();
    if (failure != null) {
      warn(Diagnostic.error("", "cannot write to standard output: " + failure));
    }
    err.flush();
    return failure == null || exit == Exit.FAULT ? exit : Exit.BAD_INPUT;
  }

  /**
   * A budget for work that only improves a report. It stops with the job, or after a short time.
   */
  Budget sideBudget(long maxSteps, long maxStates) {
    Budget side = new Budget(maxSteps, maxStates);
    sideJob = new SideJob(side, System.nanoTime());
    return side;
  }

  void limitSideJob() {
    SideJob side = sideJob;
    if (side != null
        && (budget.stopReason() != null || System.nanoTime() - side.start() > SIDE_JOB_NANOS)) {
      side.budget().stop("its time was up");
    }
  }

  /** The reason to stop, once the time limit has passed. */
  @Nullable String overdue(long elapsedMillis) {
    BigDecimal seconds = timeout;
    return seconds != null && elapsedMillis >= seconds.doubleValue() * 1000
        ? "the time limit of " + seconds + " s was reached"
        : null;
  }

  void stop(String reason) {
    if (budget.stopReason() == null) {
      budget.stop(reason);
    }
  }

  /** Reports a stop for a job that has no result to show. */
  synchronized void stopped(String reason) {
    if (json && !reporting) {
      Reports.stopped(reason, out());
    }
    err().println(Reports.incomplete(reason));
  }

  /** Answers in place of a job that does not stop, and silences it, unless it is reporting. */
  synchronized boolean abandon(String reason) {
    if (reporting) {
      return false;
    }
    stopped(reason);
    err.flush();
    outChannel.shut();
    errChannel.shut();
    return true;
  }

  synchronized void showProgress(long seconds) {
    if (terminal && !quiet && !reporting) {
      String progress = budget.progress();
      if (!progress.isEmpty()) {
        err.print(ERASE_LINE + seconds + " s: " + Phrases.printable(progress));
        err.flush();
        progressShown = true;
      }
    }
  }

  private void eraseProgress() {
    if (progressShown) {
      progressShown = false;
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
