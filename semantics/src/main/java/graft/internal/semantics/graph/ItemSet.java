package graft.internal.semantics.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set of item numbers, as a tree of 64-bit words: adding, removing and finding the next member
 * take at most one step per level, however sparse the set is.
 */
public final class ItemSet {
  /** Each bit of a level says whether a word of the level below it is non-zero. */
  private long[][] levels = {new long[1]};

  private long[] leaves = levels[0];
  private int size;

  public int size() {
    return size;
  }

  public boolean contains(int item) {
    int word = item >>> 6;
    return word < leaves.length && (leaves[word] & 1L << item) != 0;
  }

  public void add(int item) {
    int word = item >>> 6;
    if (word >= leaves.length) {
      grow(word + 1);
    }
    long old = leaves[word];
    if ((old & 1L << item) != 0) {
      return;
    }
    leaves[word] = old | 1L << item;
    size++;
    for (int level = 1; old == 0 && level < levels.length; level++, word >>>= 6) {
      old = levels[level][word >>> 6];
      levels[level][word >>> 6] = old | 1L << word;
    }
  }

  public void remove(int item) {
    if (!contains(item)) {
      return;
    }
    int word = item >>> 6;
    leaves[word] &= ~(1L << item);
    size--;
    for (int level = 1;
        level < levels.length && levels[level - 1][word] == 0;
        level++, word >>>= 6) {
      levels[level][word >>> 6] &= ~(1L << word);
    }
  }

  /** The least member that is at least {@code from}, or -1. */
  public int next(int from) {
    int word = from >>> 6;
    if (word >= leaves.length) {
      return -1;
    }
    long rest = leaves[word] >>> from;
    return rest != 0 ? from + Long.numberOfTrailingZeros(rest) : firstAfter(word);
  }

  /** The first member from {@code from} on, going round to the start if need be; -1 if empty. */
  public int nextAround(int from) {
    int item = next(from);
    return item >= 0 || size == 0 ? item : next(0);
  }

  public void clear() {
    if (size > 0) {
      for (long[] level : levels) {
        Arrays.fill(level, 0);
      }
      size = 0;
    }
  }

  void copyFrom(ItemSet other) {
    levels = new long[other.levels.length][];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = other.levels[level].clone();
    }
    leaves = levels[0];
    size = other.size;
  }

  private int firstAfter(int word) {
    int position = word + 1;
    for (int level = 1; level < levels.length && position >>> 6 < levels[level].length; level++) {
      long rest = levels[level][position >>> 6] >>> position;
      if (rest != 0) {
        position += Long.numberOfTrailingZeros(rest);
        for (int below = level - 1; below >= 0; below--) {
          position = position << 6 | Long.numberOfTrailingZeros(levels[below][position]);
        }
        return position;
      }
      position = (position >>> 6) + 1;
    }
    return -1;
  }

  private void grow(int words) {
    List<long[]> built = new ArrayList<>();
    long[] below = Arrays.copyOf(leaves, Math.max(words, 2 * leaves.length));
    built.add(below);
    while (below.length > 1) {
      long[] above = new long[(below.length + 63) >>> 6];
      for (int word = 0; word < below.length; word++) {
        above[word >>> 6] |= below[word] != 0 ? 1L << word : 0;
      }
      built.add(above);
      below = above;
    }
    levels = built.toArray(new long[0][]);
    leaves = levels[0];
  }
}
