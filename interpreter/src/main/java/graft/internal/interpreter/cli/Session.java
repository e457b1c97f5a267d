package graft.internal.interpreter.cli;

import graft.api.Cancellation;
import graft.api.LimitException;
import graft.api.Listener;
import graft.api.Options;
import graft.api.Problem;
import graft.api.Report;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** What one invocation shares with its {@link Supervisor}: streams, limits and progress. */
final class Session implements Listener {
  static final String OUT_OF_MEMORY = "the memory ran out";
  private static final String ERASE_LINE = "\r\u001b[K";

  private final InputStream in;
  private final FailureRecordingStream rawOut;
  private final FailureRecordingStream rawErr;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final boolean ownsProcess;

  private final Cancellation cancellation = new Cancellation();
  private final long start = System.nanoTime();
  private volatile @Nullable BigDecimal timeout;
  private volatile boolean json;
  private volatile boolean quiet;
  private @Nullable Logger logger;
  private boolean progressShown;
  private boolean reporting;
  private boolean abandoned;

  Session(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.rawOut = new FailureRecordingStream(out);
    this.rawErr = new FailureRecordingStream(err);
    this.out =
        new PrintStream(new BufferedOutputStream(rawOut, 1 << 16), false, StandardCharsets.UTF_8);
    this.err = new PrintStream(new BufferedOutputStream(rawErr), false, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.ownsProcess = in == System.in && out instanceof FileOutputStream;
  }

  /** Returns the options that every call of this invocation starts from. */
  Options configure(CommonOptions options) {
    json = options.json.isSet();
    quiet = options.quiet.isSet();

    timeout = options.timeout();
    logger = options.verbose.isSet() ? Logging.to(rawErr) : null;
    return options.apply(Options.defaults().withListener(this).withCancellation(cancellation));
  }

  InputStream in() {
    return in;
  }

  /** A path to whatever standard input is, unless this invocation has streams of its own. */
  @Nullable Path inFile() {
    return ownsProcess ? Path.of("/dev/stdin") : null;
  }

  /** Likewise for standard output. */
  @Nullable Path outFile() {
    return ownsProcess ? Path.of("/dev/stdout") : null;
  }

  /** Whether standard output is a terminal. The launcher tells that only of standard error. */
  boolean printsToTerminal() {
    Path file = outFile();
    if (file == null) {
      return terminal;
    }
    try {
      String device = file.toRealPath().toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || (terminal && Files.isSameFile(file, Path.of("/dev/stderr")));
    } catch (IOException pipe) {
      return false;
    }
  }

  /** Throws once the invocation has been stopped. */
  void poll() {
    String reason = cancellation.reason();
    if (reason != null) {
      throw new LimitException(reason);
    }
  }

  /** Ends the work: from now on no progress is shown, and no limit cuts the report off. */
  synchronized void beginReport() {
    reporting = true;
    eraseProgress();
  }

  /** Begins the report with a file. A job that was given up on has answered, and writes none. */
  synchronized void beginSaving() {
    if (abandoned) {
      poll();
    }
    beginReport();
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

  @Override
  public void warning(Problem warning) {
    tell(warning.toString());
  }

  /** A warning of the command line's own. */
  void warning(String file, String message) {
    tell(Usage.printable(file + ": warning: " + message));
  }

  /** Writes a command's answer, and the remedy if the heap was too small for it. */
  void answer(Report report, Report.Form form, PrintStream stream) {
    report.write(form, stream);
    adviseOnHeap(report);
  }

  private void adviseOnHeap(Report report) {
    if (OUT_OF_MEMORY.equals(report.stopReason())) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      note("the heap has " + megabytes + " MB; GRAFT_OPTS=-Xmx... sets a larger one");
    }
  }

  /** A line on standard error, after all that has been printed. */
  void note(String message) {
    out.flush();
    tell(Usage.printable("note: " + message));
  }

  private synchronized void tell(String text) {
    eraseProgress();
    err.println(text);
    err.flush();
  }

  @Override
  public synchronized void log(String message) {
    if (logger != null) {
      eraseProgress();
      err.flush();
      logger.info(message);
    }
  }

  synchronized void logFault(Throwable fault) {
    if (logger != null) {
      err.flush();
      logger.info("stack trace", fault);
    }
  }

  /** Writes what is buffered, and turns the exit code into an error if output was lost. */
  int finish(int exit) {
    out().flush();
    String failure = rawOut.failure();
    if (failure != null) {
      Usage.error("cannot write to standard output: " + failure).problems().forEach(this::warning);
    }
    err.flush();
    return failure == null || exit == Exit.FAULT ? exit : Exit.BAD_INPUT;
  }

  /** The time limit in seconds, once the command line is read. */
  @Nullable BigDecimal timeout() {
    return timeout;
  }

  void stop(String reason) {
    cancellation.cancel(reason);
  }

  /** Reports a stop for a job that has no result to show. */
  synchronized void stopped(LimitException limit) {
    if (json && !reporting) {
      limit.report().write(Report.Form.JSON, out());
    }
    err().println(limit.getMessage());
    adviseOnHeap(limit.report());
  }

  /** Answers in place of a job that does not stop, and silences it, unless it is reporting. */
  synchronized boolean abandon(String reason) {
    if (reporting) {
      return false;
    }
    abandoned = true;
    stopped(new LimitException(reason));
    err.flush();
    rawOut.shut();
    rawErr.shut();
    return true;
  }

  @Override
  public synchronized void progress(String description) {
    if (terminal && !quiet && !reporting) {
      err.print(ERASE_LINE + (System.nanoTime() - start) / 1_000_000_000 + " s: " + description);
      err.flush();
      progressShown = true;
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
