package graft.internal.contracts.monitor;

import graft.internal.semantics.limit.Meter;

/**
 * The work that one part of the cross-check may do in a run: an allowance, and a share of what the
 * run does itself. Work is counted, never timed, so the same steps are covered each time.
 */
final class Ration {
  static final long ALLOWANCE = 20_000_000;

  /** The run earns one unit for this many of its own. */
  private static final int SHARE = 4;

  /** What an attempt costs beyond the items that it looks at. */
  private static final int OVERHEAD = 32;

  private final Account account;
  private final long allowance;
  private long spent;
  private long needed;

  /** Tells the run's own work from that of all rations on its meter. */
  static final class Account {
    private final Meter meter;
    private long rationed;

    Account(Meter meter) {
      this.meter = meter;
    }
  }

  Ration(Account account, long allowance) {
    this.account = account;
    this.allowance = allowance;
  }

  /**
   * Whether to start: not until twice the cost of the last attempt is saved up. So the ceiling
   * doubles after each attempt that it ends, and little work is abandoned.
   */
  boolean affords() {
    return credit() > needed;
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
    try {
      work.run();
      return true;
    } catch (Meter.Exceeded exceeded) {
      return false;
    } finally {
      meter.setCeiling(Long.MAX_VALUE);
      long cost = meter.work() - start;
      account.rationed += cost;
      spent += cost + OVERHEAD;
      needed += 2 * (cost + OVERHEAD);
    }
  }

  private long credit() {
    return allowance + (account.meter.work() - account.rationed) / SHARE - spent;
  }
}
