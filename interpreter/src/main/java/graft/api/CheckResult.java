package graft.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What trying triples has shown. It claims nothing about graphs that were not tried.
 *
 * @param triples in the order of the file; at least one
 * @param report the whole answer
 */
public record CheckResult(List<CheckResult.Triple> triples, Report report) {
  /** The verdict on a triple. */
  public enum Verdict {
    /** Some input meets {@code requires}, and no execution from such an input breaks a contract. */
    HOLDS,
    /** An execution breaks a contract. */
    VIOLATED,
    /** No input meets {@code requires}. */
    VACUOUS,
    /** No violation was found, but a limit kept some executions from being tried. */
    UNKNOWN
  }

  /**
   * One program's result.
   *
   * @param program its name
   * @param verdict what was shown
   * @param inputs the non-isomorphic graphs tried that meet its {@code requires}
   * @param wlpChecks the cross-checks that agreed
   * @param violation present exactly if it is violated
   */
  public record Triple(
      String program,
      Verdict verdict,
      long inputs,
      long wlpChecks,
      @Nullable Violation violation) {}

  /** Whether every verdict is {@link Verdict#HOLDS}. */
  public boolean holds() {
    return triples.stream().allMatch(triple -> triple.verdict() == Verdict.HOLDS);
  }
}
