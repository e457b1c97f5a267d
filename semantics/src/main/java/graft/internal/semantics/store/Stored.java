package graft.internal.semantics.store;

/** Something whose state outlives its process. */
public interface Stored {
  void save(Encoder out);

  /** Takes on the saved state. Only for an object that is new, and made for the same job. */
  void restore(Decoder in);
}
