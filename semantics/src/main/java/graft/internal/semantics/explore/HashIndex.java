package graft.internal.semantics.explore;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;

/**
 * An open-addressing index from 32-bit hashes to entry numbers. It only proposes entries: its owner
 * compares their keys.
 */
final class HashIndex implements Stored {
  private static final long[] NONE = {};

  private long[] slots = new long[16];
  private int size;

  /** Where the search for a hash starts. */
  int start(int hash) {
    return seek(hash, hash);
  }

  int next(int hash, int slot) {
    return seek(hash, slot + 1);
  }

  /** The entry in a slot, or -1 at the end of the search. */
  int entry(int slot) {
    return (int) slots[slot] - 1;
  }

  void add(int hash, int entry) {
    if (3L * size >= 2L * slots.length) {
      if (slots.length == 1 << 30) {
        throw new OutOfMemoryError("the table of states is full");
      }
      long[] wider = new long[2 * slots.length];
      for (long word : slots) {
        if (word != 0) {
          place(wider, word);
        }
      }
      slots = wider;
    }
    place(slots, (long) hash << 32 | (entry + 1));
    size++;
  }

  /** Gives back the memory, for good, and needs none to do so. */
  void release() {
    slots = NONE;
  }

  private int seek(int hash, int from) {
    int slot = from & (slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >>> 32) != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static void place(long[] into, long word) {
    int slot = (int) (word >>> 32) & (into.length - 1);
    while (into[slot] != 0) {
      slot = (slot + 1) & (into.length - 1);
    }
    into[slot] = word;
  }

  @Override
  public void save(Encoder out) {
    out.longs(slots, slots.length);
    out.count(size);
  }

  @Override
  public void restore(Decoder in) {
    slots = in.longs();
    size = in.index();
  }
}
