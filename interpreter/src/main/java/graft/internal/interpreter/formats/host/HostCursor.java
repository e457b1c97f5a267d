package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.Locale;

/** A place in the bytes of a {@code .host} file, and its tokens. Makes no object for a token. */
final class HostCursor {
  static final int END = -1;

  /** As in {@code (0,1)}. */
  private static final int SHORTEST_ITEM = 5;

  final Source source;
  final byte[] text;
  int at;

  HostCursor(Source source, int at) {
    this.source = source;
    this.text = source.bytes();
    this.at = at;
  }

  /** Skips blanks and comments, and gives the next byte or {@link #END}. */
  int peek() {
    for (; at < text.length; at++) {
      int c = text[at] & 0xFF;
      if (c > ' ' && c != '/') {
        return c;
      } else if (c != ' ' && (c < '\t' || c > '\r')) {
        if (c == '/' && byteAt(at + 1) == '/') {
          at = Source.lineEnd(text, at) - 1;
        } else if (c != 0x1A || at != text.length - 1) {
          return c;
        }
      }
    }
    return END;
  }

  boolean take(char symbol) {
    boolean there = peek() == symbol;
    if (there) {
      at++;
    }
    return there;
  }

  void expect(char symbol, String what) {
    if (!take(symbol)) {
      throw expected(what);
    }
  }

  /** Takes the word if it stands here, whole. */
  boolean take(byte[] word) {
    for (int i = 0; i < word.length; i++) {
      if (byteAt(at + i) != word[i]) {
        return false;
      }
    }
    if (isWordPart(byteAt(at + word.length))) {
      return false;
    }
    at += word.length;
    return true;
  }

  /** Reads an id, as a key of {@code ids}. As in GP 2, {@code 007} is {@code 7}. */
  int id(HostIds ids, String what) {
    peek();
    int start = at;
    int end = start;
    long value = 0;
    for (int c = byteAt(end); isDigit(c) && value <= Integer.MAX_VALUE; c = byteAt(++end)) {
      value = 10 * value + c - '0';
    }
    at = wordEnd(end);
    if (at == start) {
      throw expected(what);
    }
    return at == end && value <= Integer.MAX_VALUE ? (int) value : ids.keyOfName(text, start, at);
  }

  long integer() {
    int start = at;
    boolean negative = take('-');
    if (!isDigit(peek())) {
      throw expected("digits");
    }
    // Summed below zero, where there is room for one more value.
    long least = negative ? Long.MIN_VALUE : -Long.MAX_VALUE;
    long value = 0;
    for (int c = byteAt(at); isDigit(c); c = byteAt(++at)) {
      if (value < Long.MIN_VALUE / 10 || 10 * value < least + (c - '0')) {
        throw source.refusal(start, "this integer does not fit into 64 bits");
      }
      value = 10 * value - (c - '0');
    }
    if (byteAt(at) == '.') {
      throw source.refusal(
          start, "a label has no fractions; write an integer, or a string in quotes");
    }
    return negative ? value : -value;
  }

  /** Passes the string that opens here. */
  void skipString() {
    int end = stringEnd(at);
    if (byteAt(end) != '"') {
      throw source.refusal(at, "this string is not closed on its line");
    }
    at = end + 1;
  }

  /** Passes one coordinate of a position, which starts here. */
  void skipCoordinate() {
    int start = at;
    int digits = byteAt(at) == '-' || byteAt(at) == '+' ? at + 1 : at;
    at = digitsEnd(digits);
    if (byteAt(at) == '.' && isDigit(byteAt(at + 1))) {
      at = digitsEnd(at + 1);
      int exponent = byteAt(at + 1) == '-' || byteAt(at + 1) == '+' ? at + 2 : at + 1;
      if ((byteAt(at) == 'e' || byteAt(at) == 'E') && isDigit(byteAt(exponent))) {
        at = digitsEnd(exponent);
      }
    } else if (at == digits || text[start] == '+') {
      at = start;
      throw expected("a coordinate, such as 4 or -1.5");
    }
  }

  /** How many items stand before the next bar, if the text is well formed. */
  int countItems() {
    int items = 0;
    int i = at;
    for (; i < text.length && text[i] != '|'; i++) {
      byte c = text[i];
      if (c == '(') {
        items += byteAt(i + 1) == 'R' && byteAt(i + 2) == ')' ? 0 : 1;
      } else if (c == '"') {
        i = stringEnd(i);
      } else if (c == '/') {
        i = Source.lineEnd(text, i);
      }
    }
    return Math.min(items, (i - at) / SHORTEST_ITEM);
  }

  String wordAt(int start) {
    return source.text(start, wordEnd(start));
  }

  BadInput expected(String what) {
    if (peek() == END) {
      return source.refusal(at, "expected " + what + ", but the file ends");
    }
    int point = source.text(at, Math.min(text.length, at + 4)).codePointAt(0);
    String found = isWordPart(point) ? wordAt(at) : Character.toString(point);
    String code = Integer.toHexString(0x10000 | point).substring(1).toUpperCase(Locale.ROOT);
    boolean plain = (point > ' ' && point <= '~') || point > 0xFFFF;
    return source.refusal(
        at, "expected " + what + ", but found '" + found + (plain ? "'" : "' (U+" + code + ")"));
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(int c) {
    return c >= '0' && (c <= '9' || c == '_' || ((c | ' ') >= 'a' && (c | ' ') <= 'z'));
  }

  private int byteAt(int offset) {
    return offset < text.length ? text[offset] : END;
  }

  private int wordEnd(int from) {
    int end = from;
    while (isWordPart(byteAt(end))) {
      end++;
    }
    return end;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (isDigit(byteAt(end))) {
      end++;
    }
    return end;
  }

  private int stringEnd(int opening) {
    int end = opening + 1;
    while (end < text.length && text[end] != '"' && text[end] != '\n' && text[end] != '\r') {
      end++;
    }
    return end;
  }
}
