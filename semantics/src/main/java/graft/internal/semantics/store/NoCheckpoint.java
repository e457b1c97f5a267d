package graft.internal.semantics.store;

/** A checkpoint that keeps nothing. */
public class NoCheckpoint implements Checkpoint {
  static final NoCheckpoint PLAIN = new NoCheckpoint();

  @Override
  public long millisLeft() {
    return Long.MAX_VALUE;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public void save(Stored state) {}

  @Override
  public boolean restore(Stored state) {
    return false;
  }

  @Override
  public Checkpoint part(int... name) {
    return this;
  }

  @Override
  public void discard() {}
}
