package graft.internal.contracts.monitor;

import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.run.Observer;
import java.util.List;

/**
 * Checks contracts, and cross-checks the steps taken under them against the paper's calculus. Its
 * observers throw {@link Disagreement} where the two differ. Safe for several threads.
 */
public final class Monitor implements Observer.Factory {
  /** The most nodes and edges, together, of a graph on which nothing is rationed. */
  static final int SMALL = 64;

  /** How much is checked. */
  public enum Mode {
    /** Nothing. */
    OFF,
    /** The contracts. */
    ON,
    /** The contracts and the cross-check, which is rationed on large graphs. */
    DEFAULT,
    /** The contracts and the whole cross-check, whatever it costs. */
    WLP
  }

  private final Mode mode;
  private final PreconditionCache preconditions;
  private final long allowance;
  private final CrossCheckCoverage coverage = new CrossCheckCoverage();

  public Monitor(Mode mode) {
    this(mode, new PreconditionCache(new SimplifiedConstructions()), CrossCheckBudget.ALLOWANCE);
  }

  Monitor(Mode mode, PreconditionCache preconditions, long allowance) {
    this.mode = mode;
    this.preconditions = preconditions;
    this.allowance = allowance;
  }

  /** A monitor that shares this one's preconditions, and counts by itself. */
  public Monitor fork() {
    return new Monitor(mode, preconditions, allowance);
  }

  @Override
  public Observer observe(Evaluator evaluator) {
    return mode == Mode.OFF
        ? Observer.NONE
        : new GraphMonitor(evaluator, mode, preconditions, coverage, allowance);
  }

  public CrossCheckCoverage coverage() {
    return coverage;
  }

  /** The comparisons of a precondition with the execution, so far. */
  public long wlpChecks() {
    return coverage.wlpChecks();
  }

  /** Sentences that tell the user what the cross-check left out. */
  public List<String> notes() {
    return coverage.notes();
  }
}
