package graft.internal.semantics.graph;

import java.util.Arrays;

/** The items of one sort: which numbers are in use, their labels, and the indexes over those. */
final class ItemStore {
  private record Index(long mask, long bits, ItemSet members) {}

  final ItemSet all = new ItemSet();
  long[] packedLabels = new long[16];

  /** No item has this number or a higher one. */
  int limit;

  /** Numbers below this one carry the input's ids, so they are never given to another item. */
  int reserved;

  private int[] free = new int[16];
  private int freeCount;
  private Index[] indexes = {};

  /** The number that the next new item gets. */
  int upcoming() {
    return freeCount > 0 ? free[freeCount - 1] : limit;
  }

  void reserve(int capacity) {
    if (capacity > packedLabels.length) {
      packedLabels = Arrays.copyOf(packedLabels, capacity);
    }
  }

  /** Brings in {@link #upcoming()}, or the item that was removed last. */
  void add(int item, long packed) {
    if (item == limit) {
      limit++;
    } else if (item >= reserved) {
      freeCount--;
    }
    all.add(item);
    packedLabels[item] = packed;
    for (Index index : indexes) {
      if ((packed & index.mask) == index.bits) {
        index.members.add(item);
      }
    }
  }

  /** Removes an item; {@code retract} takes back the {@link #add} that raised the limit. */
  void remove(int item, boolean retract) {
    if (retract) {
      limit--;
    } else if (item >= reserved) {
      if (freeCount == free.length) {
        free = Arrays.copyOf(free, 2 * freeCount);
      }
      free[freeCount++] = item;
    }
    all.remove(item);
    packedLabels[item] = PackedLabel.ABSENT;
    for (Index index : indexes) {
      index.members.remove(item);
    }
  }

  void relabel(int item, long packed) {
    long old = packedLabels[item];
    packedLabels[item] = packed;
    for (Index index : indexes) {
      if ((packed & index.mask) == index.bits) {
        index.members.add(item);
      } else if ((old & index.mask) == index.bits) {
        index.members.remove(item);
      }
    }
  }

  ItemSet index(long mask, long bits) {
    if (mask == 0) {
      return all;
    }
    for (Index index : indexes) {
      if (index.mask == mask && index.bits == bits) {
        return index.members;
      }
    }
    Index index = new Index(mask, bits, new ItemSet());
    fill(index);
    indexes = Arrays.copyOf(indexes, indexes.length + 1);
    indexes[indexes.length - 1] = index;
    return index.members;
  }

  void clear() {
    all.clear();
    limit = 0;
    reserved = 0;
    freeCount = 0;
    for (Index index : indexes) {
      index.members.clear();
    }
  }

  void copyFrom(ItemStore other) {
    all.copyFrom(other.all);
    System.arraycopy(other.packedLabels, 0, packedLabels, 0, other.limit);
    limit = other.limit;
    reserved = other.reserved;
    free = other.free.clone();
    freeCount = other.freeCount;
    for (Index index : indexes) {
      index.members.clear();
      fill(index);
    }
  }

  private void fill(Index index) {
    for (int item = 0; item < limit; item++) {
      if (PackedLabel.fits(packedLabels[item], index.mask, index.bits)) {
        index.members.add(item);
      }
    }
  }
}
