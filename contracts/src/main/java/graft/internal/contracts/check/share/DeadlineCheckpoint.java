package graft.internal.contracts.check.share;

import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.store.NoCheckpoint;
import graft.internal.semantics.store.Stored;
import java.util.function.BooleanSupplier;

/** Ends an exploration at the first point at which it could be saved, once the time is up. */
final class DeadlineCheckpoint extends NoCheckpoint {
  static final String REASON = "its share ran out of time";

  private final BooleanSupplier timeIsUp;

  DeadlineCheckpoint(BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
  }

  @Override
  public long millisLeft() {
    return timeIsUp.getAsBoolean() ? 0 : Long.MAX_VALUE;
  }

  @Override
  public void save(Stored state) {
    throw new LimitReached(REASON);
  }
}
