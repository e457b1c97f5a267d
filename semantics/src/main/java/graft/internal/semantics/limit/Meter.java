package graft.internal.semantics.limit;

/**
 * Counts the work of one thread, in items visited, and polls the budget as it goes. Counting
 * instead of timing makes whatever depends on it repeat.
 */
public final class Meter {
  private static final int POLL_INTERVAL = 4096;

  private final Budget budget;
  private long work;
  private long nextPoll;
  private long ceiling = Long.MAX_VALUE;

  /** Abandons an evaluation at the ceiling. The evaluator stays usable. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  public Meter(Budget budget) {
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  public long work() {
    return work;
  }

  /** Throws {@link Exceeded} soon after the work passes this; {@link Long#MAX_VALUE} lifts it. */
  public void setCeiling(long ceiling) {
    this.ceiling = ceiling;
  }

  public void tick() {
    add(1);
  }

  public void add(long amount) {
    work += amount;
    if (work > nextPoll) {
      poll();
    }
  }

  private void poll() {
    nextPoll = work + POLL_INTERVAL;
    budget.poll();
    if (work > ceiling) {
      throw new Exceeded();
    }
  }
}
