package graft.internal.contracts.check;

import graft.internal.contracts.inputs.Input;
import graft.internal.contracts.inputs.InputPosition;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a {@link TripleChecker}'s tally in a checkpoint, with the position up to which it goes. The
 * exploration of one input has a checkpoint of its own, for as long as the tally lacks it.
 */
final class CheckProgress implements Stored {
  private final Checkpoint checkpoint;
  private final Tally tally;
  private final List<Checkpoint> outdated = new ArrayList<>();
  private InputPosition next = InputPosition.FIRST;
  private boolean changed;

  CheckProgress(Checkpoint checkpoint, Tally tally) {
    this.checkpoint = checkpoint;
    this.tally = tally;
  }

  /** Restores the tally, and returns the position from which to go on. */
  InputPosition resume() {
    checkpoint.restore(this);
    return next;
  }

  /** For any thread. */
  Checkpoint of(Input input, InputLimits limits) {
    return checkpoint.part(input.position().with((int) limits.growth()));
  }

  /** The tally now has this input, which is no counterexample and has this checkpoint. */
  void passed(Input input, Checkpoint own) {
    next = input.position().next();
    changed = true;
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
    changed |= !next.equals(InputPosition.END);
    next = InputPosition.END;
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
    next = InputPosition.read(in);
    tally.restore(in);
  }
}
