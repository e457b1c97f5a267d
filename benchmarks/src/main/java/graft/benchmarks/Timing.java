package graft.benchmarks;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wall time and peak resident memory of a whole process, and what it printed. */
record Timing(double seconds, double megabytes, String output) {
  /** The number in the first group of a pattern. */
  long number(String pattern) {
    return Long.parseLong(find(pattern).group(1));
  }

  /** A time counts only with the right answer. */
  Timing expect(String pattern) {
    find(pattern);
    return this;
  }

  String shown() {
    return String.format(Locale.ROOT, "%.2f s", seconds)
        + (megabytes > 0 ? String.format(Locale.ROOT, ", %.0f MB", megabytes) : "");
  }

  /** How many times as long this took as the other. */
  String over(Timing other) {
    return String.format(
        Locale.ROOT, seconds < other.seconds ? "%.2f" : "%.1f", seconds / other.seconds);
  }

  private Matcher find(String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(output);
    if (!found.find()) {
      throw new IllegalStateException(
          "expected " + pattern + " in " + output.substring(0, Math.min(500, output.length())));
    }
    return found;
  }
}
