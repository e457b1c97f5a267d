package graft.internal.semantics.graph;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The ids that a file gave to the items of one sort. Every other item gets a made-up id, from its
 * number, that differs from all of those.
 */
public final class Ids {
  private static final int MOST_DIGITS = 17;

  private final int count;
  private final IntFunction<@Nullable String> given;
  private String prefix;
  private long offset = -1;

  private Ids(String prefix, int count, IntFunction<@Nullable String> given) {
    this.prefix = prefix;
    this.count = count;
    this.given = given;
  }

  /** The items numbered below {@code count} come from a file; {@code given} is null for no id. */
  public static Ids of(Sort sort, int count, IntFunction<@Nullable String> given) {
    return new Ids(sort == Sort.NODE ? "n" : "e", count, given);
  }

  public static Ids none(Sort sort) {
    return of(sort, 0, item -> null);
  }

  /** How many items came from the file. */
  public int count() {
    return count;
  }

  /** The id in the file, if the item had one. */
  public @Nullable String given(int item) {
    return item < count ? given.apply(item) : null;
  }

  public String id(int item) {
    String id = given(item);
    return id != null ? id : madeUp(item);
  }

  private synchronized String madeUp(int item) {
    while (offset < 0) {
      chooseOffset();
    }
    return prefix + (offset + item);
  }

  private void chooseOffset() {
    long highest = -1;
    int firstWithout = count;
    for (int item = 0; item < count; item++) {
      String id = given.apply(item);
      if (id == null) {
        firstWithout = Math.min(firstWithout, item);
      } else if (resemblesMadeUp(id)) {
        if (id.length() - prefix.length() > MOST_DIGITS + 1) {
          continue;
        }
        long number = Long.parseLong(id, prefix.length(), id.length(), 10);
        if (id.length() - prefix.length() > MOST_DIGITS) {
          prefix += "_";
          return;
        }
        highest = Math.max(highest, number);
      }
    }
    offset = Math.max(0, highest + 1 - firstWithout);
  }

  private boolean resemblesMadeUp(String id) {
    boolean digits = id.startsWith(prefix) && id.length() > prefix.length();
    for (int i = prefix.length(); digits && i < id.length(); i++) {
      digits = id.charAt(i) >= '0' && id.charAt(i) <= '9';
    }
    return digits;
  }
}
