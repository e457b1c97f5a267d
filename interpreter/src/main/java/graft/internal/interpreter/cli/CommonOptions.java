package graft.internal.interpreter.cli;

import graft.internal.semantics.match.MatcherKind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command. */
final class CommonOptions {
  private static final int MOST_THREADS = 256;

  @Option(names = "--json", order = 90, description = "Print one JSON document on standard output.")
  boolean json;

  @Option(
      names = "--matcher",
      order = 91,
      paramLabel = "plan|vf2",
      description = "Search plans (default) or JGraphT's VF2.")
  String matcher = "plan";

  @Option(
      names = "--threads",
      order = 92,
      paramLabel = "N",
      description = "Threads for explore and check. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      order = 93,
      paramLabel = "SECONDS",
      description = "Stop after this time, and print what was found.")
  @Nullable String timeout;

  @Option(
      names = {"-v", "--verbose"},
      order = 94,
      description = "Log on standard error.")
  boolean verbose;

  @Option(
      names = {"-q", "--quiet"},
      order = 95,
      description = "Show no progress, and no summary of a run that succeeds.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 96,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 97,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  void validate() {
    Usage.atLeast("--threads", threads, 1);
    matcher();
  }

  MatcherKind matcher() {
    return Usage.choice("--matcher", matcher, "plan", "vf2") == 0
        ? MatcherKind.PLAN
        : MatcherKind.VF2;
  }

  int threads() {
    return Math.min(threads, MOST_THREADS);
  }

  @Nullable BigDecimal timeout() {
    if (timeout == null) {
      return null;
    }
    try {
      BigDecimal seconds = new BigDecimal(timeout);
      if (seconds.signum() > 0) {
        return seconds;
      }
    } catch (NumberFormatException e) {
      // Refused below, in the same words as a negative number.
    }
    throw Usage.error("--timeout takes a positive number of seconds, not '" + timeout + "'");
  }
}
