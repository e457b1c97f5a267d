package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.XmlText;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The escapes and entities that Graphviz interprets in a label, in both directions. */
final class DotText {
  private static final int LONGEST_ENTITY = 10;

  private DotText() {}

  /** A quoted DOT string that Graphviz shows as exactly this text. */
  static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '&' -> out.append(entityEnd(text, i) < 0 ? "&" : "&amp;");
        default -> out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /**
   * The text that a label stands for. Unknown escapes and entities stay as they are written.
   *
   * @param names what an escape such as {@code \N} stands for, or null
   */
  static String unescape(String label, IntFunction<@Nullable String> names) {
    if (label.indexOf('\\') < 0 && label.indexOf('&') < 0) {
      return label;
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      int end = c == '&' ? entityEnd(label, i) : c == '\\' && i + 1 < label.length() ? i + 1 : -1;
      String meaning = null;
      if (end >= 0) {
        meaning =
            c == '&'
                ? XmlText.entity(label.substring(i + 1, end))
                : escape(label.charAt(end), names);
      }
      if (meaning == null) {
        out.append(c);
      } else {
        out.append(meaning);
        i = end;
      }
    }
    return out.toString();
  }

  private static @Nullable String escape(char letter, IntFunction<@Nullable String> names) {
    return switch (letter) {
      case '\\' -> "\\";
      case 'n', 'l', 'r' -> "\n";
      default -> names.apply(letter);
    };
  }

  private static int entityEnd(String text, int ampersand) {
    for (int i = ampersand + 1; i < Math.min(text.length(), ampersand + LONGEST_ENTITY + 2); i++) {
      if (text.charAt(i) == ';') {
        return i;
      }
    }
    return -1;
  }
}
