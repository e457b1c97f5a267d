package graft.internal.contracts.check;

/** What trying a triple on some inputs has shown. */
public enum Verdict {
  /** Some input meets {@code requires}, and no execution from any such input breaks a contract. */
  HOLDS,
  /** An execution breaks a contract. */
  VIOLATED,
  /** No input meets {@code requires}. */
  VACUOUS,
  /** No violation was found, but a limit kept some executions from being tried. */
  UNKNOWN
}
