package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One attribute's values, by item. */
public final class TextColumn {
  private final NameTable values = new NameTable();

  /** The number of an item's value plus one. */
  private int[] numbers = {};

  public void set(int item, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    set(item, bytes, 0, bytes.length);
  }

  public void set(int item, byte[] bytes, int from, int to) {
    set(item, values.intern(bytes, from, to) + 1);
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
    return values.size() == 0;
  }

  public boolean has(int item) {
    return item < numbers.length && numbers[item] > 0;
  }

  public @Nullable String get(int item) {
    return has(item) ? values.name(numbers[item] - 1) : null;
  }
}
