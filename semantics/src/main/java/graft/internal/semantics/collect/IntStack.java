package graft.internal.semantics.collect;

import java.util.Arrays;

/** A stack of ints that keeps its array when it shrinks. */
public final class IntStack {
  private int[] values = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void push(int value) {
    if (size == values.length) {
      if (size > Integer.MAX_VALUE / 2 - 8) {
        throw new OutOfMemoryError("the formula has more literals than an array holds");
      }
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int pop() {
    return values[--size];
  }

  public void truncate(int newSize) {
    size = newSize;
  }
}
