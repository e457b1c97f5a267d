package graft.api;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.match.MatcherKind;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a call is to work. Immutable: each {@code with} method gives a changed copy. A call ignores
 * the options that do not concern it. Each one stands for a flag of the command line, by whose name
 * a {@link BadInputException} calls it.
 */
public final class Options {
  private static final int MOST_THREADS = 256;
  private static final Options DEFAULTS = new Options(new Values());

  /** How closely executions are watched. */
  public enum Contracts {
    /** Not at all. */
    OFF,
    /** Contracts are checked. */
    ON,
    /** As {@link #WLP}, but the cross-check is rationed on large graphs. The default. */
    RATIONED,
    /** Every rule application is also cross-checked against the computed preconditions. */
    WLP
  }

  /** How matches are found. The set of outcomes is the same. */
  public enum Matcher {
    /** Search plans. The default. */
    PLAN,
    /** JGraphT's VF2. */
    VF2
  }

  /** Changed only before the options that hold it are made. */
  static final class Values implements Cloneable {
    @Nullable String program;
    Contracts contracts = Contracts.RATIONED;
    MatcherKind matcher = MatcherKind.PLAN;
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    long maxSteps = Long.MAX_VALUE;
    @Nullable Long maxStates;
    @Nullable Duration timeout;
    @Nullable Cancellation cancellation;
    @Nullable Long seed;
    @Nullable Listener listener;
    @Nullable Charset encoding;
    @Nullable String spark;
    @Nullable Path checkpoint;
    @Nullable Path resultFolder;
    @Nullable GraphFormat resultFormat;
    @Nullable Path smtlibFolder;
    boolean countOnly;
    boolean reflectRoots;
    boolean trace;
    boolean pictures;
    boolean raw;
    boolean latex;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** No limits, all cores, contracts checked and cross-checked, and warnings logged by SLF4J. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * The program to work on. Default: {@code main}, GP 2's {@code Main} or the only program; for
   * {@code check} and {@code prove}, every triple.
   */
  public Options withProgram(String name) {
    return with(next -> next.program = Objects.requireNonNull(name));
  }

  /** How closely executions are watched. */
  public Options withContracts(Contracts contracts) {
    return with(next -> next.contracts = Objects.requireNonNull(contracts));
  }

  /** How matches are found. */
  public Options withMatcher(Matcher matcher) {
    return with(
        next -> next.matcher = matcher.equals(Matcher.VF2) ? MatcherKind.VF2 : MatcherKind.PLAN);
  }

  /** The threads of {@code explore} and {@code check}. The answer does not depend on them. */
  public Options withThreads(int threads) {
    ApiErrors.atLeast("--threads", threads, 1);
    return with(next -> next.threads = Math.min(threads, MOST_THREADS));
  }

  /** Stops after this many rule applications; for {@code check}, on each input. */
  public Options withMaxSteps(long steps) {
    return with(next -> next.maxSteps = ApiErrors.atLeast("--max-steps", steps, 0));
  }

  /**
   * Stops exploring after this many states; for {@code check}, on each input. For {@code prove} it
   * limits each run that tries to break a triple, and is 2,000 by default.
   */
  public Options withMaxStates(long states) {
    return with(next -> next.maxStates = ApiErrors.atLeast("--max-states", states, 1));
  }

  /** Stops each call after this time. Reading and writing files is not cut short. */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new BadInputException("", "--timeout must be positive, not " + timeout);
    }
    return with(next -> next.timeout = timeout);
  }

  /**
   * Runs {@code explore} and {@code check} on this Spark master, such as {@code local[2]}. It needs
   * the module {@code graft-cluster} and Spark on the class path.
   */
  public Options withSpark(String master) {
    return with(next -> next.spark = Objects.requireNonNull(master));
  }

  /**
   * Keeps the progress of {@code explore} or {@code check} in a folder, and goes on from what is
   * there. A folder that is damaged or belongs to another job is bad input.
   */
  public Options withCheckpoint(Path folder) {
    return with(next -> next.checkpoint = Objects.requireNonNull(folder));
  }

  /**
   * Whether {@code explore} only counts its results. On a cluster they then stay where they are.
   */
  public Options withCountOnly(boolean only) {
    return with(next -> next.countOnly = only);
  }

  /**
   * Makes {@code explore} write its results to a folder, as {@code result-1.dot} and so on, and not
   * list them. Without a format, it is that of the input.
   */
  public Options withResultFolder(Path folder, @Nullable GraphFormat format) {
    return with(
        next -> {
          next.resultFolder = Objects.requireNonNull(folder);
          next.resultFormat = format;
        });
  }

  /**
   * Makes {@code prove} write each query that a proof rests on to a folder, as {@code query-1.smt2}
   * and so on. Those of an earlier call are removed; any other file of such a name is bad input.
   */
  public Options withSmtlibFolder(Path folder) {
    return with(next -> next.smtlibFolder = Objects.requireNonNull(folder));
  }

  /** Lets another thread stop calls, as a timeout does. */
  public Options withCancellation(Cancellation cancellation) {
    return with(next -> next.cancellation = Objects.requireNonNull(cancellation));
  }

  /**
   * Makes {@code run} choose at random, where by default it takes the first match. Also the seed of
   * {@link Bounds#withRandom}, where the default is 0.
   */
  public Options withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Hears of warnings and progress, in place of the SLF4J logger {@code graft}. */
  public Options withListener(Listener listener) {
    return with(next -> next.listener = Objects.requireNonNull(listener));
  }

  /** The encoding of every text that is read. By default it is detected. */
  public Options withEncoding(Charset encoding) {
    return with(next -> next.encoding = Objects.requireNonNull(encoding));
  }

  /** For loading: whether, in GP 2 rules, a node without {@code (R)} matches no root. */
  public Options withReflectRoots(boolean reflect) {
    return with(next -> next.reflectRoots = reflect);
  }

  /** Whether the report of {@code run} lists the steps even if no contract is violated. */
  public Options withTrace(boolean trace) {
    return with(next -> next.trace = trace);
  }

  /**
   * Whether the HTML report also shows the input of {@code run} and the states of {@code explore}.
   */
  public Options withPictures(boolean keep) {
    return with(next -> next.pictures = keep);
  }

  /** Whether {@code wlp} skips simplification. */
  public Options withRaw(boolean raw) {
    return with(next -> next.raw = raw);
  }

  /** Whether {@code wlp} typesets its condition. */
  public Options withLatex(boolean latex) {
    return with(next -> next.latex = latex);
  }

  /** A lambda is slow to link unless it is archived, so the training uses the common flags. */
  private Options with(Consumer<Values> change) {
    Values next = values.copy();
    change.accept(next);
    return new Options(next);
  }

  Listener listener() {
    return values.listener != null ? values.listener : Slf4jListener.INSTANCE;
  }

  void warn(Diagnostic warning) {
    listener().warning(new Problem(warning));
  }

  Monitor.Mode mode() {
    return switch (values.contracts) {
      case OFF -> Monitor.Mode.OFF;
      case ON -> Monitor.Mode.ON;
      case RATIONED -> Monitor.Mode.DEFAULT;
      case WLP -> Monitor.Mode.WLP;
    };
  }
}
