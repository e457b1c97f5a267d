package graft.internal.interpreter.draw;

import java.util.ArrayList;
import java.util.List;

/** Text in a picture. Its type is monospaced, so its width is known without loading a font. */
final class MonospacedText {
  static final double LINE = 16;
  private static final double COLUMN = 7.4;
  private static final int ITEM_COLUMNS = 32;
  private static final int TOOLTIP_COLUMNS = 1000;

  private MonospacedText() {}

  static double width(String text) {
    return COLUMN * visible(text).codePoints().map(MonospacedText::columns).sum();
  }

  /** As much as is written on a node or an edge. */
  static String brief(String text) {
    return cut(text, ITEM_COLUMNS);
  }

  static String tooltip(String text) {
    return "<title>" + escape(cut(text, TOOLTIP_COLUMNS)) + "</title>";
  }

  /** The text in lines of at most so many characters, broken at spaces where it has them. */
  static List<String> wrap(String text, int most) {
    List<String> lines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      int start = 0;
      while (line.length() - start > most) {
        int space = line.lastIndexOf(' ', start + most);
        int end = space > start + most / 2 ? space + 1 : start + most;
        end -= Character.isHighSurrogate(line.charAt(end - 1)) ? 1 : 0;
        lines.add(line.substring(start, end));
        start = end;
      }
      lines.add(line.substring(start));
    }
    return lines;
  }

  /** For an element's content or an attribute's value. */
  static String escape(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String cut(String text, int most) {
    int used = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      used += columns(text.codePointAt(at));
      if (used > most || at > 4 * most) {
        return text.substring(0, at) + "…";
      }
    }
    return text;
  }

  /** Spells out what XML cannot hold, and what would reorder the text around it. */
  private static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (Character.isISOControl(point)
          || Character.getType(point) == Character.SURROGATE
          || point == 0xFFFE
          || point == 0xFFFF
          || (point >= 0x2028 && point <= 0x202E)
          || (point >= 0x2066 && point <= 0x2069)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | point), 1, 5);
      } else {
        out.appendCodePoint(point);
      }
    }
    return out.toString();
  }

  /** East Asian scripts and emoji take two columns. */
  private static int columns(int point) {
    if (Character.getType(point) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return (point >= 0x1100 && point < 0x1200)
            || (point >= 0x2600 && point < 0x27C0)
            || point >= 0x2E80
        ? 2
        : 1;
  }
}
