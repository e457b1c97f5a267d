package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One attribute's values, by item. Its table is made for the first value. */
public final class TextColumn {
  private @Nullable NameTable values;

  /** The number of an item's value plus one. */
  private int[] numbers = {};

  public void set(int item, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    set(item, bytes, 0, bytes.length);
  }

  public void set(int item, byte[] bytes, int from, int to) {
    set(item, values().intern(bytes, from, to) + 1);
  }

  /** Gives the item the value, unless that is or was another item's. */
  boolean setUnique(int item, String text) {
    int known = values().size();
    int number = values().intern(text);
    if (number == known) {
      set(item, number + 1);
    }
    return has(item) && numbers[item] == number + 1;
  }

  private void set(int item, int number) {
    if (item >= numbers.length) {
      numbers = Arrays.copyOf(numbers, item + item / 2 + 16);
    }
    numbers[item] = number;
  }

  public void copy(int from, int to) {
    if (has(from)) {
      set(to, numbers[from]);
    }
  }

  public boolean isEmpty() {
    return values == null;
  }

  public boolean has(int item) {
    return item < numbers.length && numbers[item] > 0;
  }

  public @Nullable String get(int item) {
    return has(item) ? values().name(numbers[item] - 1) : null;
  }

  private NameTable values() {
    if (values == null) {
      values = new NameTable();
    }
    return values;
  }
}
