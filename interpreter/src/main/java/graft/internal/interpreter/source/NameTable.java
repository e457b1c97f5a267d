package graft.internal.interpreter.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * Numbers names 0, 1, 2, ... in the order in which they are first seen. The names lie end to end in
 * one array of UTF-8, found by open addressing or through {@link NumberedNames}, so a name costs
 * its bytes and about 20 more. Once nothing is added, any number of threads may read.
 */
public final class NameTable {
  private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

  /** Differs from run to run, so that no fixed set of names collides. Numbers ignore it. */
  private final long seed = System.nanoTime();

  private byte[] text = new byte[256];
  private int[] starts = new int[17];

  /** A name's hash in the high half and its number plus one in the low half; 0 is free. */
  private long[] slots = new long[32];

  private final NumberedNames numbered = new NumberedNames();
  private int hashed;
  private int size;

  public int size() {
    return size;
  }

  public String name(int number) {
    Objects.checkIndex(number, size);
    int from = starts[number];
    return new String(text, from, starts[number + 1] - from, StandardCharsets.UTF_8);
  }

  public int intern(String name) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    return intern(bytes, 0, bytes.length);
  }

  /** The number of the name in {@code bytes[from..to)}; a new name gets the old {@link #size}. */
  public int intern(byte[] bytes, int from, int to) {
    int known = numbered.get(numbered.suffix(bytes, from, to));
    return known >= 0 ? known : findOrAdd(bytes, from, to);
  }

  private int findOrAdd(byte[] bytes, int from, int to) {
    numbered.learn(bytes, from, to);
    int suffix = numbered.suffix(bytes, from, to);
    int known = numbered.mayLack(suffix) ? findHashed(bytes, from, to) : -1;
    if (known >= 0) {
      numbered.offer(suffix, known, size);
      return known;
    }
    append(bytes, from, to);
    if (!numbered.offer(suffix, size - 1, size)) {
      int hash = hash(bytes, from, to);
      slots[probe(hash, bytes, from, to)] = ((long) hash << 32) | size;
      if (++hashed > slots.length / 4 * 3) {
        grow();
      }
    }
    return size - 1;
  }

  /** The name's number, or -1. */
  public int find(String name) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    return find(bytes, 0, bytes.length);
  }

  /** The number of the name in {@code bytes[from..to)}, or -1. */
  public int find(byte[] bytes, int from, int to) {
    int known = numbered.get(numbered.suffix(bytes, from, to));
    return known >= 0 ? known : findHashed(bytes, from, to);
  }

  private int findHashed(byte[] bytes, int from, int to) {
    return (int) slots[probe(hash(bytes, from, to), bytes, from, to)] - 1;
  }

  private int probe(int hash, byte[] bytes, int from, int to) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long held = slots[slot]; held != 0; held = slots[slot]) {
      int next = (int) held;
      if ((int) (held >>> 32) == hash
          && Arrays.equals(text, starts[next - 1], starts[next], bytes, from, to)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int hash(byte[] bytes, int from, int to) {
    long hash = seed;
    for (int i = from; i < to; i++) {
      hash = Long.rotateLeft((hash ^ bytes[i]) * 0x9E3779B97F4A7C15L, 23);
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private void append(byte[] bytes, int from, int to) {
    int start = starts[size];
    int end = Math.addExact(start, to - from);
    if (end > text.length) {
      text = Arrays.copyOf(text, (int) Math.min(MOST_BYTES, end + end / 2L));
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2);
    }
    System.arraycopy(bytes, from, text, start, to - from);
    starts[++size] = end;
  }

  private void grow() {
    long[] larger = new long[slots.length * 2];
    int mask = larger.length - 1;
    for (long held : slots) {
      if (held != 0) {
        int slot = (int) (held >>> 32) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = held;
      }
    }
    slots = larger;
  }
}
