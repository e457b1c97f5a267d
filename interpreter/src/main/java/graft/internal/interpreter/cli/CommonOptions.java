package graft.internal.interpreter.cli;

import graft.internal.semantics.match.MatcherKind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The flags of every command. */
final class CommonOptions {
  private static final int MOST_THREADS = 256;

  final Flag json;
  private final Flag matcher;
  private final Flag threads;
  private final Flag timeout;
  final Flag verbose;
  final Flag quiet;
  final Flag help;
  final Flag version;

  CommonOptions(Flags flags) {
    json = flags.toggle(90, "--json", "Print one JSON document on standard output.");
    matcher = flags.text(91, "--matcher", "plan|vf2", "Search plans (default) or JGraphT's VF2.");
    threads =
        flags.integer(92, "--threads", "N", "Threads for explore and check. Default: all cores.");
    timeout =
        flags.text(93, "--timeout", "SECONDS", "Stop after this time, and print what was found.");
    verbose = flags.toggle(94, "--verbose", "Log on standard error.").alias("-v");
    quiet =
        flags
            .toggle(95, "--quiet", "Show no progress, and no summary of a run that succeeds.")
            .alias("-q");
    help = flags.toggle(96, "--help", "Show this help.").alias("-h");
    version = flags.toggle(97, "--version", "Show the version.").alias("-V");
  }

  void validate() {
    Usage.atLeast("--threads", threads.number(), 1);
    matcher();
  }

  MatcherKind matcher() {
    return Usage.choice("--matcher", matcher.or("plan"), "plan", "vf2") == 0
        ? MatcherKind.PLAN
        : MatcherKind.VF2;
  }

  int threads() {
    return Math.min(threads.or(Runtime.getRuntime().availableProcessors()), MOST_THREADS);
  }

  @Nullable BigDecimal timeout() {
    if (!timeout.isSet()) {
      return null;
    }
    try {
      BigDecimal seconds = new BigDecimal(timeout.given());
      if (seconds.signum() > 0) {
        return seconds;
      }
    } catch (NumberFormatException e) {
      // Refused below, in the same words as a negative number.
    }
    throw Usage.error(
        "--timeout takes a positive number of seconds, not '" + timeout.given() + "'");
  }
}
