package graft.internal.interpreter.cli;

import graft.api.Options;
import graft.api.Options.Matcher;
import graft.api.Report;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags of every command. */
final class CommonOptions {
  final Flag json;
  private final Flag matcher;
  private final Flag threads;
  private final Flag timeout;
  private final Flag encoding;
  final Flag verbose;
  final Flag quiet;
  final Flag help;
  final Flag version;

  CommonOptions(Flags flags) {
    encoding =
        flags.text(
            89,
            "--encoding",
            "NAME",
            "The encoding of every file that is read, such as windows-1250. Default: detected.");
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

  Options apply(Options given) {
    Options options = given;
    if (threads.isSet()) {
      options = options.withThreads(threads.or(1));
    }
    if (matcher.isSet()) {
      options = options.withMatcher(matcher.choice(List.of(Matcher.PLAN, Matcher.VF2)));
    }
    return encoding.isSet() ? options.withEncoding(charset(encoding.given())) : options;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Usage.error(
          "--encoding takes a name such as utf-8, utf-16le or windows-1252, not '" + name + "'");
    }
  }

  /** The form of the report on the standard streams. */
  Report.Form form() {
    return json.isSet() ? Report.Form.JSON : Report.Form.TEXT;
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
