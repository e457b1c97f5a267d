package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.Ids;
import graft.internal.semantics.graph.Sort;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The ids of the nodes, or of the edges, of a {@code .host} file. Each is held as a key: itself if
 * it is a number that GP 2 can read, and otherwise a negative stand-in for its name. Ids that count
 * up by one take no memory, and ids that only rise need no table until one is looked up.
 */
final class HostIds implements IntFunction<@Nullable String> {
  /** The key of an item without an id. */
  static final int NONE = -1;

  private static final int[] UNUSED = {};

  /** Differs from run to run, so that no fixed set of ids collides. */
  private final long multiplier = (System.nanoTime() * 0x9E3779B97F4A7C15L) | 1;

  private final int expected;
  private @Nullable NameTable names;
  private int count;
  private int first;
  private int highest = -1;

  /** By item; unused while each key is {@code first + item}. */
  private int[] keys = UNUSED;

  /** Items plus one, by open addressing. */
  private int[] slots = UNUSED;

  /** Whether every key is its own slot. */
  private boolean direct;

  HostIds(int expected) {
    this.expected = expected;
  }

  int keyOfName(byte[] bytes, int from, int to) {
    if (names == null) {
      names = new NameTable();
    }
    return NONE - 1 - names.intern(bytes, from, to);
  }

  /** Gives the next item this id; if the id is taken, gives it none and returns false. */
  boolean add(int key) {
    if (keys == UNUSED) {
      first = count == 0 ? key : first;
      if (key >= 0 && key - first == count) {
        highest = key;
        count++;
        return true;
      }
      keys = new int[Math.max(expected, count + 1)];
      for (int item = 0; item < count; item++) {
        keys[item] = first + item;
      }
    }
    boolean unused = key > highest || find(key) < 0;
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
    }
    keys[count++] = unused ? key : NONE;
    highest = Math.max(highest, key);
    if (unused && slots != UNUSED) {
      if (count > slots.length / 4 * 3 || (direct && (key < 0 || key >= slots.length))) {
        index();
      } else {
        slots[slot(key)] = count;
      }
    }
    return unused;
  }

  boolean addIfHighest(int key) {
    return key > highest && add(key);
  }

  /** The item with this id, or -1. */
  int find(int key) {
    if (keys == UNUSED) {
      return key >= first && key <= highest ? key - first : -1;
    }
    if (slots == UNUSED) {
      index();
    }
    return direct && (key < 0 || key >= slots.length) ? -1 : slots[slot(key)] - 1;
  }

  /** Frees what only {@link #find} needs, and presents the ids as text. */
  Ids finish(Sort sort) {
    slots = UNUSED;
    return Ids.of(sort, count, this);
  }

  int key(int item) {
    return item >= count ? NONE : keys == UNUSED ? first + item : keys[item];
  }

  @Override
  public @Nullable String apply(int item) {
    int key = key(item);
    if (key >= 0) {
      return Integer.toString(key);
    }
    return key == NONE || names == null ? null : names.name(NONE - 1 - key);
  }

  private void index() {
    slots = new int[4 * Integer.highestOneBit(Math.max(4, Math.max(expected, count)))];
    direct = names == null && highest < slots.length;
    for (int item = 0; item < count; item++) {
      if (keys[item] != NONE) {
        slots[slot(keys[item])] = item + 1;
      }
    }
  }

  private int slot(int key) {
    if (direct) {
      return key;
    }
    long mixed = key * multiplier;
    int mask = slots.length - 1;
    int slot = (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
