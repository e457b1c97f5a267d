package graft.internal.contracts.check;

import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a {@link Checker}'s tally in a checkpoint, with the position up to which it goes. The
 * exploration of one input has a checkpoint of its own, for as long as the tally lacks it.
 */
final class Bookmark implements Stored {
  private final Checkpoint checkpoint;
  private final Tally tally;
  private final List<Checkpoint> outdated = new ArrayList<>();
  private Position next = Position.FIRST;
  private boolean changed;

  Bookmark(Checkpoint checkpoint, Tally tally) {
    this.checkpoint = checkpoint;
    this.tally = tally;
  }

  /** Restores the tally, and returns the position from which to go on. */
  Position resume() {
    checkpoint.restore(this);
    return next;
  }

  /** For any thread. */
  Checkpoint of(Input input, Effort effort) {
    return checkpoint.part(input.position().with((int) effort.growth()));
  }

  /** The tally now has this input, which is no counterexample. */
  void passed(Input input, Effort effort) {
    next = input.position().next();
    changed = true;
    Checkpoint own = of(input, effort);
    if (own.exists()) {
      outdated.add(own);
    }
    saveIfDue();
  }

  void saveIfDue() {
    if (checkpoint.isDue()) {
      flush();
    }
  }

  /** The tally has every input. */
  void finish() {
    changed |= !next.equals(Position.END);
    next = Position.END;
    flush();
  }

  void flush() {
    if (changed && !tally.lackedMemory()) {
      checkpoint.save(this);
      changed = false;
      outdated.forEach(Checkpoint::discard);
      outdated.clear();
    }
  }

  @Override
  public void save(Encoder out) {
    next.write(out);
    tally.save(out);
  }

  @Override
  public void restore(Decoder in) {
    next = Position.read(in);
    tally.restore(in);
  }
}
