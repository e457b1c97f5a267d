package graft.internal.contracts.monitor;

import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Deadline;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Settings;
import java.time.Duration;

/** Looks for a shorter way to the violation that a run has met, by a modest exploration. */
public final class TraceShortening {
  private static final int MOST_ITEMS = 64;
  private static final long MOST_STATES = 2000;
  private static final long MOST_STEPS = 50_000;
  private static final Duration MOST_TIME = Duration.ofSeconds(3);

  private TraceShortening() {}

  /** The same contract broken in fewer steps, or else the violation that was found. */
  public static ContractViolation shortest(
      Program program, ContractViolation found, MatcherKind matcher, Budget budget) {
    HostGraph input = found.trace().input();
    if (found.trace().steps().isEmpty() || input.nodeCount() + input.edgeCount() > MOST_ITEMS) {
      return found;
    }
    Budget modest = budget.child(MOST_STEPS, Math.min(MOST_STATES, budget.maxStates()));
    Settings settings = new Settings(matcher, 1, modest, new Monitor(Monitor.Mode.ON));
    ContractViolation other;
    Deadline deadline = modest.stopAfter(MOST_TIME, "its time was up");
    try (deadline) {
      other = new Explorer(program, settings).explore(input.copy()).violation();
    }
    return other != null
            && other.contract() == found.contract()
            && other.trace().steps().size() < found.trace().steps().size()
        ? other
        : found;
  }
}
