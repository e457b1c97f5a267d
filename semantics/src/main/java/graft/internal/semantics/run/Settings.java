package graft.internal.semantics.run;

import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;

/** How to run or explore. The outcome depends on neither the matcher nor the threads. */
public record Settings(
    MatcherKind matcher, int threads, Budget budget, Observer.Factory observers) {
  /** One thread, no limits and no contracts. */
  public static Settings plain() {
    return new Settings(MatcherKind.PLAN, 1, Budget.unlimited(), evaluator -> Observer.NONE);
  }
}
