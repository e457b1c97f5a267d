package graft.internal.semantics.graph;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds halves of surrogate pairs, which a Java string can hold and Unicode text cannot. Two of
 * them would be one character once joined, and neither has a form in UTF-8.
 */
public final class Surrogates {
  private Surrogates() {}

  /** The index of the first half that lacks its partner, or -1. */
  public static int firstLone(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        if (Character.isBmpCodePoint(text.codePointAt(i))) {
          return i;
        }
        i++;
      }
    }
    return -1;
  }

  /** Why the string is not Unicode text, or null if it is. */
  public static @Nullable String fault(String text) {
    int lone = firstLone(text);
    return lone < 0 ? null : fault(text.charAt(lone));
  }

  /** Why this half is refused. */
  public static String fault(char half) {
    return "U+"
        + Integer.toHexString(half).toUpperCase(Locale.ROOT)
        + " is half a surrogate pair, which is no character";
  }
}
