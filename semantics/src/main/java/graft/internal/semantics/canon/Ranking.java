package graft.internal.semantics.canon;

import graft.internal.semantics.graph.PackedLabel;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Replaces values by their ranks among the distinct ones, which no numbering of items affects. */
final class Ranking {
  private static final int FEW = 8;

  private final boolean ofLabels;
  private final Sorting sorting = new Sorting();
  private final IntBinaryOperator byValue = this::compareAt;
  private long[] input = {};
  private int[] sorted = {};

  /** The distinct values, in order. */
  long[] values = new long[FEW];

  int size;

  /** The rank of each value of the last input. */
  int[] ranks = {};

  /** Orders by {@link PackedLabel#compare} if the values are packed labels, else as numbers. */
  Ranking(boolean ofLabels) {
    this.ofLabels = ofLabels;
  }

  void rank(long[] items, int count) {
    ranks = Sorting.scratch(ranks, count);
    if (!collectFew(items, count)) {
      rankMany(items, count);
    } else if (size == 1) {
      Arrays.fill(ranks, 0, count, 0);
    } else {
      for (int i = 0; i < count; i++) {
        ranks[i] = find(items[i]);
      }
    }
  }

  private boolean collectFew(long[] items, int count) {
    size = 0;
    for (int i = 0; i < count; i++) {
      long value = items[i];
      if ((i > 0 && value == items[i - 1]) || find(value) < size) {
        continue;
      }
      if (size == FEW) {
        return false;
      }
      int at = size++;
      for (; at > 0 && compare(values[at - 1], value) > 0; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
    return true;
  }

  private int find(long value) {
    int rank = 0;
    while (rank < size && values[rank] != value) {
      rank++;
    }
    return rank;
  }

  private void rankMany(long[] items, int count) {
    input = items;
    sorted = sorting.indices(sorted, count, byValue);
    values = Sorting.scratch(values, count);
    size = 0;
    for (int i = 0; i < count; i++) {
      long value = items[sorted[i]];
      if (size == 0 || values[size - 1] != value) {
        values[size++] = value;
      }
      ranks[sorted[i]] = size - 1;
    }
  }

  private int compareAt(int a, int b) {
    return compare(input[a], input[b]);
  }

  private int compare(long a, long b) {
    return ofLabels ? PackedLabel.compare(a, b) : Long.compare(a, b);
  }
}
