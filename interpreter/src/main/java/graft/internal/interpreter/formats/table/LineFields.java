package graft.internal.interpreter.formats.table;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.Locale;

/** A cursor over lines of fields with blanks between them, as in DIMACS and Matrix Market. */
final class LineFields {
  final Source source;

  /** Where the current field starts. */
  int start;

  private final byte[] text;
  private int at;
  private boolean begun;

  LineFields(Source source) {
    this.source = source;
    text = source.bytes();
  }

  /** Moves to the first field of the next line that has one. */
  boolean nextLine() {
    at = begun ? Source.lineEnd(text, at) : at;
    begun = true;
    while (!next() && at < text.length) {
      at++;
    }
    return at > start;
  }

  /** The same, past lines that start with {@code %} or {@code #}. */
  boolean nextDataLine() {
    while (nextLine()) {
      if (first() != '%' && first() != '#') {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next field of the line, if there is one. */
  boolean next() {
    for (int blank = blank(); blank > 0; blank = blank()) {
      at += blank;
    }
    start = at;
    while (!atLineEnd() && blank() == 0) {
      at++;
    }
    return at > start;
  }

  /** Moves to the next field, which must be there. */
  void expect(String what) {
    if (!next()) {
      throw error("expected " + what);
    }
  }

  boolean hasNext() {
    int oldStart = start;
    int oldEnd = at;
    boolean found = next();
    start = oldStart;
    at = oldEnd;
    return found;
  }

  void expectLineEnd() {
    if (next()) {
      throw error("expected the end of the line");
    }
  }

  char first() {
    return (char) (text[start] & 0xFF);
  }

  int length() {
    return at - start;
  }

  String text() {
    return source.text(start, at);
  }

  String lowerCase() {
    return text().toLowerCase(Locale.ROOT);
  }

  /** The field's text or, if it opens with a quote, all up to a quote that ends a field. */
  String unquoted() {
    if (first() != '"') {
      return text();
    }
    for (at = start + 1; !atLineEnd(); ) {
      if (text[at++] == '"' && (atLineEnd() || blank() > 0)) {
        return source.text(start + 1, at - 1);
      }
    }
    throw error("this quote is not closed on its line");
  }

  /** The field as a number in digits. It saturates far above every limit. */
  long number(String what) {
    long value = 0;
    for (int i = start; i < at; i++) {
      if (text[i] < '0' || text[i] > '9') {
        throw error("expected " + what + ", in digits alone");
      }
      value = Math.min(1L << 40, 10 * value + text[i] - '0');
    }
    return value;
  }

  long nextNumber(String what) {
    expect(what);
    return number(what);
  }

  /** The field as one of the numbers from 1 to {@code count}, less one. */
  int index(int count, String item, String declaration) {
    long number = number("a node number");
    if (number < 1 || number > count) {
      String shown = source.text(start, Math.min(at, start + 30));
      throw error("there is no " + item + " " + shown + "; " + declaration + " 1 to " + count);
    }
    return (int) number - 1;
  }

  BadInput error(String message) {
    return source.refusal(start, message);
  }

  /** The length of the blank here, which may be a no-break space, or 0. */
  private int blank() {
    if (atLineEnd()) {
      return 0;
    }
    byte b = text[at];
    return b >= 0 ? (b <= ' ' ? 1 : 0) : b == (byte) 0xC2 && text[at + 1] == (byte) 0xA0 ? 2 : 0;
  }

  private boolean atLineEnd() {
    return at >= text.length || text[at] == '\n' || text[at] == '\r';
  }
}
