package graft.internal.semantics.collect;

import java.util.Arrays;

/** A stack of ints in one array, which it keeps when it shrinks. Index 0 is the bottom. */
public final class IntStack {
  private int[] values = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void push(int value) {
    if (size == values.length) {
      if (size > Integer.MAX_VALUE / 2 - 8) {
        throw new OutOfMemoryError("more numbers than fit into an array");
      }
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int pop() {
    return values[--size];
  }

  public int peek() {
    return values[size - 1];
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
