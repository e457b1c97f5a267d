package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.Numerals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How a cell is spelt. What a spreadsheet would take for a formula is guarded by an apostrophe, and
 * so is what looks guarded already, which lets the reader undo it.
 */
final class CsvText {
  private CsvText() {}

  static String cell(String text) {
    String safe = needsGuard(text, 0) ? "'" + text : text;
    if (safe.isEmpty()) {
      return safe;
    }
    boolean quote =
        "#% \u00A0\uFEFF".indexOf(safe.charAt(0)) >= 0
            || " \u00A0".indexOf(safe.charAt(safe.length() - 1)) >= 0;
    for (int i = 0; !quote && i < safe.length(); i++) {
      char c = safe.charAt(i);
      quote = c < ' ' || c == ',' || c == ';' || c == '"';
    }
    return quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell, 1) ? cell.substring(1) : cell;
  }

  /** Whether a cell with this text is filled, and reads back as it is. */
  static boolean canHold(String text) {
    return !text.isEmpty() && text.indexOf('\r') < 0 && text.indexOf(0) < 0;
  }

  /** Digits, with perhaps a minus before them and points or commas among them. */
  static boolean isNumber(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    boolean number = text.length() > first;
    for (int i = first; number && i < text.length(); i++) {
      char c = text.charAt(i);
      number = (c >= '0' && c <= '9') || (i > first && (c == '.' || c == ','));
    }
    return number;
  }

  /** Any number, also with a decimal comma or an exponent. */
  static boolean isNumeric(String text) {
    return isNumber(text)
        || (!text.isEmpty() && text.charAt(0) <= '9' && Numerals.isNumber(text.replace(',', '.')));
  }

  /** Whether a number or an empty cell is zero. */
  static boolean isZero(String number) {
    for (int i = 0; i < number.length() && Character.toLowerCase(number.charAt(i)) != 'e'; i++) {
      if ("+-0.,".indexOf(number.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The usual spelling of an integer such as {@code 2.0}, {@code 02} or {@code 2e0}, or null. */
  static @Nullable String whole(String text) {
    if (Numerals.integer(text) != null) {
      return text;
    }
    String pointed = text.endsWith(",0") ? text.replace(',', '.') : text;
    if (!isNumeric(pointed) || !Numerals.isNumber(pointed)) {
      return null;
    }
    BigDecimal value = new BigDecimal(pointed).stripTrailingZeros();
    boolean fits = value.scale() <= 0 && value.precision() - value.scale() < 19;
    return fits ? value.toBigInteger().toString() : null;
  }

  static String wholeOr(String text) {
    String whole = whole(text);
    return whole == null ? text : whole;
  }

  private static boolean needsGuard(String text, int from) {
    int at = from;
    while (at < text.length() && "' \n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length()
        && "=+-@\t\r".indexOf(text.charAt(at)) >= 0
        && !isNumber(text.substring(from));
  }
}
