package graft.internal.semantics.store;

/** A place for the progress of one piece of work, and the clock that says when to save it. */
public interface Checkpoint {
  /** Keeps nothing, and is never due. */
  static Checkpoint none() {
    return NoCheckpoint.PLAIN;
  }

  /** How long the work may go on before it must be saved. For any thread. */
  long millisLeft();

  default boolean isDue() {
    return millisLeft() <= 0;
  }

  /** Whether something has been saved here, by this process or an earlier one. */
  boolean exists();

  /** Replaces what was saved, either wholly or not at all. */
  void save(Stored state);

  /** False, with the state as it was, if nothing has been saved. */
  boolean restore(Stored state);

  /** The place for a piece of this work, whose clock starts now. */
  Checkpoint part(int... name);

  void discard();
}
