package graft.internal.contracts.monitor;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;

/**
 * The work that one part of the cross-check may do in a run: an allowance, which is paid out over
 * the run, and a share of what the run does itself. Work is counted, never timed, so the same steps
 * are covered each time.
 */
final class CrossCheckBudget {
  static final long ALLOWANCE = 4_000_000;

  /** What building a precondition counts for, with the code that it loads. */
  static final long CONSTRUCTION = 50_000;

  /** The run earns one unit for this many of its own. */
  private static final int SHARE = 16;

  /** One part in this many of the allowance is there from the start. */
  private static final int OPENING = 4;

  /** What an attempt costs beyond the items that it visits. */
  private static final int OVERHEAD = 32;

  /** After a refusal, at most so many occasions pass before the credit is checked again. */
  private static final int LONGEST_PAUSE = 256;

  private final Account account;
  private long reserve;
  private long balance;
  private long needed;
  private long occasions;
  private long paidUpTo;
  private long nextAttempt;

  /** Tells the run's own work from that of all budgets on its meter. */
  static final class Account {
    private final Meter meter;
    private final HostGraph graph;
    private long crossCheckWork;

    Account(Meter meter, HostGraph graph) {
      this.meter = meter;
      this.graph = graph;
    }

    private long size() {
      return (long) graph.nodeCount() + graph.edgeCount();
    }
  }

  CrossCheckBudget(Account account, long allowance) {
    this.account = account;
    balance = allowance / OPENING;
    reserve = allowance - balance;
  }

  /**
   * Whether to take this occasion: not until the cost of the last attempt is saved up, or twice
   * that if it was abandoned. So the ceiling doubles, and little work is lost.
   */
  boolean affords() {
    return ++occasions >= nextAttempt && hasSavedUp();
  }

  /** Pays for work that the meter does not see. */
  void charge(long cost) {
    balance -= cost;
  }

  /** Does the work unless the credit runs out first, and tells whether it did. */
  boolean attempt(Runnable work) {
    needed = 0;
    return resume(work);
  }

  /** Like {@link #attempt}, for the second half of the last one. */
  boolean resume(Runnable work) {
    Meter meter = account.meter;
    long start = meter.work();
    meter.setCeiling(start + credit());
    boolean done = true;
    try {
      work.run();
    } catch (Meter.Exceeded exceeded) {
      done = false;
    } finally {
      meter.setCeiling(Long.MAX_VALUE);
      long cost = meter.work() - start + OVERHEAD;
      account.crossCheckWork += cost - OVERHEAD;
      balance -= cost;
      needed = done ? needed + cost + cost / 4 : 2 * (needed + cost);
    }
    return done;
  }

  /** A run is expected to last as long again as it has, and a step longer for each item. */
  private boolean hasSavedUp() {
    double expected = (double) account.size() + occasions;
    long instalment = (long) (reserve * ((occasions - paidUpTo) / expected));
    if (instalment != 0) {
      reserve -= instalment;
      balance += instalment;
      paidUpTo = occasions;
    }
    if (credit() > needed) {
      return true;
    }
    nextAttempt = occasions + Math.min(occasions / LONGEST_PAUSE, LONGEST_PAUSE);
    return false;
  }

  private long credit() {
    return balance + (account.meter.work() - account.crossCheckWork) / SHARE;
  }
}
