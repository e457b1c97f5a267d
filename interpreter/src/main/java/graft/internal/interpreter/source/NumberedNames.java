package graft.internal.interpreter.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds names such as {@code n17} by their number, in one small array, where hashing would miss the
 * cache three times. It serves one stem, the first that it is shown, and numbers that are not far
 * above the count of names.
 */
final class NumberedNames {
  private static final int MOST_DIGITS = 9;
  private static final int MOST_SLOTS_PER_NAME = 8;
  private static final int FREE_SLOTS = 1 << 12;

  private byte @Nullable [] stem;

  /** By suffix, the name's number plus one; 0 if it is not held here. */
  private int[] numbers = {};

  private int leastRefused = Integer.MAX_VALUE;

  /** The number that follows the stem, without leading zeros; -1 if the name has another form. */
  int suffix(byte[] bytes, int from, int to) {
    byte[] start = stem;
    if (start == null) {
      return -1;
    }
    int digits = from + start.length;
    if (digits >= to || to - digits > MOST_DIGITS || (bytes[digits] == '0' && to - digits > 1)) {
      return -1;
    }
    for (int i = 0; i < start.length; i++) {
      if (bytes[from + i] != start[i]) {
        return -1;
      }
    }
    int value = 0;
    for (int i = digits; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Takes the stem from this name, if there is none yet and the name ends in a digit. */
  void learn(byte[] bytes, int from, int to) {
    if (stem == null) {
      int end = to;
      while (end > from && bytes[end - 1] >= '0' && bytes[end - 1] <= '9') {
        end--;
      }
      stem = end < to ? Arrays.copyOfRange(bytes, from, end) : null;
    }
  }

  /** The name's number, or -1. */
  int get(int suffix) {
    return suffix >= 0 && suffix < numbers.length ? numbers[suffix] - 1 : -1;
  }

  /** Whether a name that {@link #get} does not find may have been stored elsewhere. */
  boolean mayLack(int suffix) {
    return suffix < 0 || suffix >= leastRefused;
  }

  /** Holds the name, one of {@code count}, unless that would waste room. */
  boolean offer(int suffix, int number, int count) {
    if (suffix < 0) {
      return false;
    } else if (suffix >= numbers.length) {
      if (suffix > FREE_SLOTS + (long) MOST_SLOTS_PER_NAME * count) {
        leastRefused = Math.min(leastRefused, suffix);
        return false;
      }
      numbers = Arrays.copyOf(numbers, suffix + suffix / 2 + 16);
    }
    numbers[suffix] = number + 1;
    return true;
  }
}
