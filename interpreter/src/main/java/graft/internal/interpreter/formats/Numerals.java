package graft.internal.interpreter.formats;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as graph files spell them. */
public final class Numerals {
  private static final int LONGEST_INTEGER = 20;

  /** Apart, so that a file of integers compiles no pattern. */
  private static final class Patterns {
    /** The bounds keep the arithmetic cheap; no real weight comes near them. */
    static final Pattern NUMBER =
        Pattern.compile(
            "[-+]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,4})?");

    static final Pattern FLOAT =
        Pattern.compile("[+-]?(([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][+-]?[0-9]++)?|(?i:inf|nan))");
  }

  private Numerals() {}

  /** The integer that Java prints as exactly this text, if there is one. */
  public static @Nullable Long integer(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    boolean digits = text.length() > first && text.length() <= LONGEST_INTEGER;
    for (int i = first; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    if (!digits || (text.charAt(first) == '0' && text.length() > 1)) {
      return null;
    }
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  /** An integer without a plus sign and leading zeros. */
  public static String usual(String integer) {
    boolean negative = integer.startsWith("-");
    int from = negative || integer.startsWith("+") ? 1 : 0;
    while (from < integer.length() - 1 && integer.charAt(from) == '0') {
      from++;
    }
    String digits = integer.substring(from);
    return negative && !digits.equals("0") ? "-" + digits : digits;
  }

  /** Whether the text is a number, such as {@code 7}, {@code -2.5} or {@code 1e-3}. */
  public static boolean isNumber(String text) {
    return Patterns.NUMBER.matcher(text).matches();
  }

  /** Whether it is a number of any length, {@code inf} or {@code nan}. */
  public static boolean isFloat(String text) {
    return Patterns.FLOAT.matcher(text).matches();
  }
}
