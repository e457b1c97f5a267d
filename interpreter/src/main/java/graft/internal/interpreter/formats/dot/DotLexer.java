package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.source.Source;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The tokens of DOT. The value of an id is a range of {@link #value}, which is the source itself
 * wherever the id needed no rewriting, so most ids allocate nothing.
 */
public final class DotLexer {
  /** A kind of token. Punctuation is {@code SYMBOL}, and told apart by {@link #is}. */
  enum Kind {
    ID,
    SYMBOL,
    ARROW,
    LINE,
    STRICT,
    GRAPH,
    DIGRAPH,
    SUBGRAPH,
    NODE,
    EDGE,
    END
  }

  private static final List<Kind> KEYWORDS =
      List.of(Kind.STRICT, Kind.GRAPH, Kind.DIGRAPH, Kind.SUBGRAPH, Kind.NODE, Kind.EDGE);

  Kind kind = Kind.END;
  int start;
  byte[] value;
  int from;
  int to;
  boolean html;

  /** Where a number first ran into a letter or a dot, which Graphviz reads as two ids; or -1. */
  int firstSplit = -1;

  /** Where a no-break space first stood outside quotes; or -1. */
  int firstNoBreak = -1;

  private final Source source;
  private final byte[] text;
  private int at;

  public DotLexer(Source source) {
    this.source = source;
    this.text = source.bytes();
    this.value = text;
  }

  boolean is(char symbol) {
    return kind == Kind.SYMBOL && text[start] == symbol;
  }

  String string() {
    return new String(value, from, to - from, StandardCharsets.UTF_8);
  }

  /** Whether the token is a number such as {@code 2.0}. */
  boolean isWholeDecimal() {
    int point = to - 1;
    while (point > from && value[point] == '0') {
      point--;
    }
    return point > from && value[point] == '.' && Numerals.isNumber(string());
  }

  /** Whether the token after this one starts with the symbol. */
  boolean precedes(char symbol) {
    return peek(skipBlanks()) == symbol;
  }

  void next() {
    start = skipBlanks();
    value = text;
    from = start;
    html = false;
    int first = peek(at);
    kind = Kind.ID;
    if (first < 0) {
      kind = Kind.END;
    } else if (first == '"' || first == '<') {
      concatenation();
      return;
    } else if (isLetter(first)) {
      word();
    } else if (first == '-' && (peek(at + 1) == '>' || peek(at + 1) == '-')) {
      kind = peek(at + 1) == '>' ? Kind.ARROW : Kind.LINE;
      at += 2;
    } else if (!numeral()) {
      kind = Kind.SYMBOL;
      at++;
    }
    to = at;
  }

  /** Passes white space and comments, and gives the new offset. */
  public int skipBlanks() {
    while (true) {
      int c = peek(at);
      if (c == ' ' || (c >= '\t' && c <= '\r') || (c == 0x1A && at == text.length - 1)) {
        at++;
      } else if (c == '#' || (c == '/' && peek(at + 1) == '/')) {
        at = Source.lineEnd(text, at);
      } else if (c == '/' && peek(at + 1) == '*') {
        int opening = at;
        for (at += 2; peek(at) != '*' || peek(at + 1) != '/'; at++) {
          requireMore(opening, "this comment is never closed with '*/'");
        }
        at += 2;
      } else if (c == 0xEF && peek(at + 1) == 0xBB && peek(at + 2) == 0xBF) {
        // The byte-order mark of a file that was appended to another.
        at += 3;
      } else if (isNoBreak(at)) {
        firstNoBreak = firstNoBreak < 0 ? at : firstNoBreak;
        at += 2;
      } else {
        return at;
      }
    }
  }

  private void word() {
    while (isLetter(peek(at)) || isDigit(peek(at))) {
      at++;
    }
    while (at - 2 > start && isNoBreak(at - 2)) {
      at -= 2;
    }
    for (int k = 0; k < KEYWORDS.size(); k++) {
      String keyword = KEYWORDS.get(k).name();
      boolean same = keyword.length() == at - start;
      for (int i = 0; same && i < keyword.length(); i++) {
        same = (text[start + i] & ~0x20) == keyword.charAt(i);
      }
      kind = same ? KEYWORDS.get(k) : kind;
    }
  }

  private boolean numeral() {
    int end = peek(at) == '-' ? at + 1 : at;
    if (!isDigit(peek(end)) && !(peek(end) == '.' && isDigit(peek(end + 1)))) {
      return false;
    }
    end = afterDigits(end);
    at = peek(end) == '.' ? afterDigits(end + 1) : end;
    if (firstSplit < 0 && !isNoBreak(at) && (isLetter(peek(at)) || peek(at) == '.')) {
      firstSplit = start;
    }
    return true;
  }

  private int afterDigits(int offset) {
    int end = offset;
    while (isDigit(peek(end))) {
      end++;
    }
    return end;
  }

  private void concatenation() {
    part();
    if (!precedes('+')) {
      return;
    }
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(value, from, to - from);
    while (precedes('+')) {
      at++;
      if (!precedes('"') && !precedes('<')) {
        throw source.refusal(at, "expected a quoted string after '+'");
      }
      part();
      joined.write(value, from, to - from);
    }
    html = false;
    take(joined);
  }

  private void part() {
    int opening = at++;
    value = text;
    from = at;
    html = text[opening] == '<';
    boolean verbatim = true;
    for (int depth = 1; depth > 0; at++) {
      requireMore(opening, html ? "this '<' is never closed" : "this string is never closed");
      int c = text[at];
      verbatim &= c != '\r' && c != '\\';
      if (html) {
        depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      } else if (c == '\\') {
        at++;
      } else if (c == '"') {
        depth = 0;
      }
    }
    to = at - 1;
    if (!verbatim) {
      rewrite();
    }
  }

  /** Only a quote and a line end can be escaped; a pair of backslashes stays a pair. */
  private void rewrite() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(to - from);
    for (int i = from; i < to; i++) {
      int following = peek(i + 1);
      if (text[i] == '\r') {
        out.write('\n');
        i += following == '\n' ? 1 : 0;
      } else if (text[i] != '\\' || html) {
        out.write(text[i]);
      } else if (following == '\n' || following == '\r') {
        i += following == '\r' && peek(i + 2) == '\n' ? 2 : 1;
      } else {
        if (following != '"') {
          out.write('\\');
        }
        out.write(text[++i]);
      }
    }
    take(out);
  }

  private void take(ByteArrayOutputStream rewritten) {
    value = rewritten.toByteArray();
    from = 0;
    to = value.length;
  }

  private void requireMore(int opening, String message) {
    if (at >= text.length) {
      throw source.refusal(opening, message);
    }
  }

  private boolean isNoBreak(int offset) {
    return peek(offset) == 0xC2 && peek(offset + 1) == 0xA0;
  }

  private int peek(int offset) {
    return offset < text.length ? text[offset] & 0xFF : -1;
  }

  private static boolean isLetter(int c) {
    return c >= 0x80 || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
