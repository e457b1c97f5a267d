package graft.internal.semantics.canon;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Sorts for primitive arrays that are quick on the very short ranges that are the usual case. */
public final class Sorting {
  private static final int SHORT = 40;

  private int[] spare = {};

  public static void sort(long[] values, int from, int to) {
    if (to - from > SHORT) {
      Arrays.sort(values, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long value = values[i];
      int at = i;
      for (; at > from && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }

  /** The numbers below {@code count} in the given order, in {@code reuse} if they fit. */
  int[] indices(int[] reuse, int count, IntBinaryOperator order) {
    int[] indices = scratch(reuse, count);
    spare = scratch(spare, count);
    for (int i = 0; i < count; i++) {
      indices[i] = i;
    }
    mergeSort(indices, 0, count, order);
    return indices;
  }

  /** An array of at least this size. The contents are lost if it is a new one. */
  static int[] scratch(int[] array, int size) {
    return array.length >= size ? array : new int[Math.max(size, array.length * 3 / 2)];
  }

  static long[] scratch(long[] array, int size) {
    return array.length >= size ? array : new long[Math.max(size, array.length * 3 / 2)];
  }

  private void mergeSort(int[] values, int from, int to, IntBinaryOperator order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(values, from, middle, order);
    mergeSort(values, middle, to, order);
    if (order.applyAsInt(values[middle - 1], values[middle]) <= 0) {
      return;
    }
    System.arraycopy(values, from, spare, from, middle - from);
    for (int left = from, right = middle, at = from; left < middle; at++) {
      boolean takeRight = right < to && order.applyAsInt(values[right], spare[left]) < 0;
      values[at] = takeRight ? values[right++] : spare[left++];
    }
  }
}
