package graft.internal.semantics.explore;

import java.util.Arrays;

/** A list of numbers in pages, so that growing neither copies it nor needs one large block. */
final class IntList {
  private static final int SHIFT = 15;
  private static final int PAGE = 1 << SHIFT;

  private int[][] pages = {new int[16]};
  private int capacity = 16;
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return pages[index >>> SHIFT][index & (PAGE - 1)];
  }

  void set(int index, int value) {
    pages[index >>> SHIFT][index & (PAGE - 1)] = value;
  }

  void add(int value) {
    if (size == capacity) {
      grow();
    }
    set(size++, value);
  }

  int pop() {
    return get(--size);
  }

  void clear() {
    size = 0;
  }

  private void grow() {
    if (capacity < PAGE) {
      pages[0] = Arrays.copyOf(pages[0], 2 * capacity);
      capacity *= 2;
      return;
    }
    if (capacity > Integer.MAX_VALUE - PAGE) {
      throw new OutOfMemoryError("the state space has more parts than can be numbered");
    }
    if (capacity >>> SHIFT == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pages.length);
    }
    pages[capacity >>> SHIFT] = new int[PAGE];
    capacity += PAGE;
  }
}
