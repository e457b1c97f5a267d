package graft.internal.semantics.satisfaction.sets;

import java.util.Arrays;

/** A stack of ints that keeps its array when it shrinks. */
final class Ints {
  private int[] values = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void push(int value) {
    if (size == values.length) {
      if (size > Integer.MAX_VALUE / 2 - 8) {
        throw new OutOfMemoryError("the formula has more literals than an array holds");
      }
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int pop() {
    return values[--size];
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
