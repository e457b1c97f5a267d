package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.formats.table.TableAttributes.ValueType;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.HexFormat;

/** The attributes that NetworkX writes after an edge's ends, such as {@code {'weight': 3}}. */
final class PythonDictionary {
  private final Source source;
  private final byte[] text;
  private final int end;
  private int at;

  /** The braces are at {@code from} and before {@code to}. */
  PythonDictionary(Source source, int from, int to) {
    this.source = source;
    text = source.bytes();
    at = from + 1;
    end = to - 1;
  }

  void putInto(TableAttributes attributes, int item) {
    if (text[end] != '}') {
      throw error("this dictionary is not closed at the end of its line");
    }
    for (skipBlanks(); at < end; skipBlanks()) {
      int start = at;
      String name = isQuote() ? string() : bare(':');
      expect(':');
      int value = at;
      ValueType type = isQuote() ? ValueType.STRING : ValueType.UNKNOWN;
      String written = isQuote() ? string() : bare(',');
      if (type == ValueType.UNKNOWN && written.startsWith("np.") && written.endsWith(")")) {
        // NumPy prints its numbers as np.float64(2.5).
        written = written.substring(written.indexOf('(') + 1, written.length() - 1);
      }
      if (type == ValueType.STRING || !written.equals("None")) {
        attributes.put(attributes.named(name, source, start), item, written, type, source, value);
      }
      skipBlanks();
      if (at < end) {
        expect(',');
      }
    }
  }

  /** Any other value, as it is written. */
  private String bare(char stop) {
    int start = at;
    for (int depth = 0; at < end && (depth > 0 || text[at] != stop); ) {
      if (isQuote()) {
        string();
      } else {
        depth += "([{".indexOf(text[at]) >= 0 ? 1 : ")]}".indexOf(text[at]) >= 0 ? -1 : 0;
        at++;
      }
    }
    return source.text(start, at).strip();
  }

  private String string() {
    byte quote = text[at++];
    StringBuilder value = new StringBuilder();
    int plain = at;
    while (at < end && text[at] != quote) {
      if (text[at] == '\\') {
        value.append(source.text(plain, at)).appendCodePoint(escape());
        plain = at;
      } else {
        at++;
      }
    }
    if (at >= end) {
      throw error("this string is not closed");
    }
    return value.append(source.text(plain, at++)).toString();
  }

  private int escape() {
    int kind = "\\'\"ntrxuU".indexOf(text[at + 1]);
    if (kind < 0) {
      throw error("expected one of Python's escapes");
    }
    int digits = kind < 6 ? 0 : 2 << (kind - 6);
    long point = digits == 0 ? "\\'\"\n\t\r".charAt(kind) : 0;
    for (int i = at + 2; i < at + 2 + digits; i++) {
      if (i >= end || !HexFormat.isHexDigit(text[i])) {
        throw error("expected " + digits + " hexadecimal digits");
      }
      point = 16 * point + HexFormat.fromHexDigit(text[i]);
    }
    if (point > Character.MAX_CODE_POINT || (point >= 0xD800 && point <= 0xDFFF)) {
      throw error("this escape is no character");
    }
    at += 2 + digits;
    return (int) point;
  }

  private void expect(char wanted) {
    skipBlanks();
    if (at >= end || text[at] != wanted) {
      throw error("expected '" + wanted + "' in a dictionary such as {'weight': 3}");
    }
    at++;
    skipBlanks();
  }

  private boolean isQuote() {
    return at < end && (text[at] == '\'' || text[at] == '"');
  }

  private void skipBlanks() {
    while (at < end && text[at] == ' ') {
      at++;
    }
  }

  private BadInput error(String message) {
    return source.refusal(Math.min(at, end), message);
  }
}
