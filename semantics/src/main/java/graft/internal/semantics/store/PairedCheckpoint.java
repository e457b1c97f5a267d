package graft.internal.semantics.store;

/** A checkpoint that keeps something more with each state, such as an observer's counts. */
public record PairedCheckpoint(Checkpoint checkpoint, Stored companion) implements Checkpoint {
  @Override
  public long millisLeft() {
    return checkpoint.millisLeft();
  }

  @Override
  public boolean exists() {
    return checkpoint.exists();
  }

  @Override
  public void save(Stored state) {
    checkpoint.save(new Both(state, companion));
  }

  @Override
  public boolean restore(Stored state) {
    return checkpoint.restore(new Both(state, companion));
  }

  @Override
  public Checkpoint part(int... name) {
    return checkpoint.part(name);
  }

  @Override
  public void discard() {
    checkpoint.discard();
  }

  private record Both(Stored first, Stored second) implements Stored {
    @Override
    public void save(Encoder out) {
      first.save(out);
      second.save(out);
    }

    @Override
    public void restore(Decoder in) {
      first.restore(in);
      second.restore(in);
    }
  }
}
