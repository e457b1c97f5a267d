package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.Surrogates;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/**
 * A cursor over the tokens of UTF-8 text. It holds one token, as a kind and a range of bytes, and
 * allocates nothing to move on. What is no token becomes a {@link Token#FAULT}, so that a parser
 * can skip it while it recovers.
 */
final class Lexer {
  private static final String SYMBOLS = "∃∀¬∧∨∈";
  private static final List<String> SYMBOL_WORDS =
      List.of("exists", "forall", "not", "and", "or", "in");
  private static final int LONGEST_SHOWN = 40;

  final byte[] bytes;
  Token token = Token.END;
  int start;
  int end;
  int previousEnd;
  private String fault = "";

  Lexer(byte[] bytes, int from) {
    this.bytes = bytes;
    end = from;
    advance();
  }

  void advance() {
    previousEnd = end;
    skipBlanks();
    start = end;
    token = end == bytes.length ? Token.END : scan();
  }

  /** Moves past the first sign of an arrow, which in a term is two signs, as in {@code a<-1}. */
  void advanceOneByte() {
    end = start + 1;
    advance();
  }

  /** Also skips a line of words after {@code #} or {@code --}, which may read like code. */
  void advancePastForeignComment() {
    if ((at(Token.HASH) || at(Token.DASHES)) && peek(end) == ' ' && next().next().at(Token.WORD)) {
      end = Source.lineEnd(bytes, end);
    }
    advance();
  }

  /** A second cursor, at the token after this one. */
  Lexer next() {
    return new Lexer(bytes, end);
  }

  boolean at(Token kind) {
    return token == kind;
  }

  /** Whether the token is this ASCII word, or the paper's symbol for it. */
  boolean at(String word) {
    if (token == Token.SYMBOL) {
      return SYMBOL_WORDS.get(SYMBOLS.indexOf(pointAt(start))).equals(word);
    }
    boolean same = token == Token.WORD && end - start == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = bytes[start + i] == word.charAt(i);
    }
    return same;
  }

  boolean atName() {
    return token == Token.QUOTED || (token == Token.WORD && !Spelling.isKeyword(text()));
  }

  boolean accept(Token kind) {
    boolean found = token == kind;
    if (found) {
      advance();
    }
    return found;
  }

  boolean accept(String word) {
    boolean found = at(word);
    if (found) {
      advance();
    }
    return found;
  }

  /** Moves past this operator or comparison, if it is the token. */
  boolean acceptSign(String sign) {
    return (at(Token.OPERATOR) || at(Token.EQUAL) || at(Token.UNEQUAL))
        && text().equals(sign)
        && accept(token);
  }

  void expect(Token kind) {
    if (!accept(kind)) {
      throw expected(kind.description);
    }
  }

  /** Reads a NAME; {@code what} describes it for the error. */
  Syntax.Name name(String what) {
    if (!atName()) {
      SyntaxError error = expected(what);
      throw token == Token.WORD
          ? error(error.reason + ", which is a keyword (as a name, it needs backquotes)")
          : error;
    }
    return take();
  }

  /** Reads an ITEM. */
  Syntax.Name item(String what) {
    return token == Token.INT ? take() : name(what);
  }

  /** Reads {@code ["-"] INT}; {@code what} describes it for the error. */
  long integer(String what) {
    int from = start;
    boolean negative = accept(Token.MINUS);
    if (!at(Token.INT)) {
      throw expected(negative ? "an integer" : what);
    }
    try {
      // Summed below zero, where there is room for one more value.
      long negated = 0;
      for (int i = start; i < end; i++) {
        negated = Math.subtractExact(Math.multiplyExact(negated, 10), bytes[i] - '0');
      }
      advance();
      return negative ? negated : Math.negateExact(negated);
    } catch (ArithmeticException e) {
      throw new SyntaxError(from, "this integer does not fit into 64 bits");
    }
  }

  /** The token as written. */
  String text() {
    return text(start, end);
  }

  String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  /** The name that the bytes of a word, an integer or a backquoted name stand for. */
  String nameAt(int from, int to) {
    return bytes[from] == '`' ? text(from + 1, to - 1).replace("``", "`") : text(from, to);
  }

  /** The value of the string token. */
  String string() {
    StringBuilder value = new StringBuilder();
    int plain = start + 1;
    int at = plain;
    while (at < end - 1) {
      if (bytes[at] != '\\') {
        at++;
        continue;
      }
      boolean numbered = bytes[at + 1] == 'u';
      int point = numbered ? hex(at + 2) : Spelling.unescape(bytes[at + 1]);
      if (point < 0) {
        throw new SyntaxError(
            at, "unknown escape; a string has \\\" \\\\ \\/ \\b \\f \\n \\r \\t and \\uXXXX");
      }
      value.append(text(plain, at)).append((char) point);
      if (Character.isSurrogate((char) point)) {
        int low = peek(at + 6) == '\\' && peek(at + 7) == 'u' ? hex(at + 8) : -1;
        if (!Character.isSurrogatePair((char) point, (char) low)) {
          throw new SyntaxError(at, Surrogates.fault((char) point));
        }
        value.append((char) low);
        at += 6;
      }
      at += numbered ? 6 : 2;
      plain = at;
    }
    return value.append(text(plain, at)).toString();
  }

  SyntaxError error(String reason) {
    return new SyntaxError(start, reason);
  }

  /** The error for this token, with a suggestion if it looks like one of the words. */
  SyntaxError expected(String what, String... words) {
    if (token == Token.FAULT) {
      return error(fault);
    } else if (token == Token.END) {
      return new SyntaxError(previousEnd, "expected " + what + ", found " + token.description);
    }
    String found = Spelling.shortened(text(), LONGEST_SHOWN);
    String hint = token == Token.WORD ? Suggestions.hint(found, List.of(words)) : "";
    return error("expected " + what + ", found '" + found + "'" + hint);
  }

  private Syntax.Name take() {
    Syntax.Name name = new Syntax.Name(nameAt(start, end), start);
    advance();
    return name;
  }

  private int hex(int from) {
    int value = 0;
    for (int at = from; at < from + 4; at++) {
      int digit = Character.digit(peek(at), 16);
      if (digit < 0) {
        return -1;
      }
      value = 16 * value + digit;
    }
    return value;
  }

  /** Stops at a comment that is never closed, which {@link #scan} reports. */
  private void skipBlanks() {
    while (end < bytes.length) {
      byte b = bytes[end];
      if (b == ' ' || (b >= '\t' && b <= '\r')) {
        end++;
      } else if (b == '/' && peek(end + 1) == '/') {
        end = Source.lineEnd(bytes, end);
      } else if (b == '/' && peek(end + 1) == '*') {
        int close = end + 2;
        while (close < bytes.length && !(bytes[close] == '*' && peek(close + 1) == '/')) {
          close++;
        }
        if (close == bytes.length) {
          return;
        }
        end = close + 2;
      } else if (b < 0 && Character.isSpaceChar(pointAt(end))) {
        end += width(end);
      } else {
        return;
      }
    }
  }

  private Token scan() {
    return switch (bytes[end++]) {
      case '(' -> Token.OPEN_PAREN;
      case ')' -> Token.CLOSE_PAREN;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case ',' -> Token.COMMA;
      case '.' -> Token.DOT;
      case ':' -> Token.COLON;
      case ';' -> Token.SEMICOLON;
      case '#' -> Token.HASH;
      case '|' -> Token.BAR;
      case '!' -> eat('=') ? Token.UNEQUAL : Token.BANG;
      case '-' -> eat('>') ? Token.RIGHT_ARROW : eat('-') ? Token.DASHES : Token.MINUS;
      case '=' -> eat('>') ? Token.IMPLIES : eat('=') ? Token.EQUAL : Token.IS;
      case '<' -> eat('-') ? Token.LEFT_ARROW : eat('=') && eat('>') ? Token.IFF : Token.OPERATOR;
      case '>' -> operator('=');
      case '+' -> operator('+');
      case '*', '%' -> Token.OPERATOR;
      case '/' -> eat('*') ? unclosed("comment") : Token.OPERATOR;
      case '"' -> scanString();
      case '`' -> scanQuoted();
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> scanInteger();
      default -> scanOther();
    };
  }

  private Token operator(char optionalSecond) {
    eat(optionalSecond);
    return Token.OPERATOR;
  }

  private Token scanInteger() {
    while (Spelling.isDigit(peek(end))) {
      end++;
    }
    int digitsEnd = end;
    skipWord();
    return end == digitsEnd
        ? Token.INT
        : fault("a word cannot start with a digit; put a name in backquotes, a label in quotes");
  }

  private Token scanOther() {
    int point = pointAt(start);
    end = start + width(start);
    if (Spelling.startsWord(point)) {
      skipWord();
      return Token.WORD;
    }
    return switch (point) {
      case '⇒' -> Token.IMPLIES;
      case '⇔' -> Token.IFF;
      case '→' -> Token.RIGHT_ARROW;
      default -> SYMBOLS.indexOf(point) >= 0 ? Token.SYMBOL : stray(point);
    };
  }

  private Token stray(int point) {
    String code = String.format(Locale.ROOT, "U+%04X", point);
    boolean visible =
        !Character.isISOControl(point) && Character.getType(point) != Character.FORMAT;
    return fault("unexpected character " + (visible ? "'" + text() + "' (" + code + ")" : code));
  }

  private void skipWord() {
    while (end < bytes.length) {
      byte b = bytes[end];
      if (Spelling.isDigit(b) || (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z') || b == '_') {
        end++;
      } else if (b < 0 && Spelling.continuesWord(pointAt(end))) {
        end += width(end);
      } else {
        return;
      }
    }
  }

  private Token scanString() {
    while (!endsLine(end)) {
      byte b = bytes[end++];
      if (b == '"') {
        return Token.STRING;
      } else if (b == '\\' && !endsLine(end)) {
        end++;
      }
    }
    return fault("this string is not closed on its line");
  }

  private Token scanQuoted() {
    while (end < bytes.length) {
      if (bytes[end++] == '`' && !eat('`')) {
        return Token.QUOTED;
      }
    }
    return unclosed("backquote");
  }

  private Token unclosed(String what) {
    end = bytes.length;
    return fault("this " + what + " is never closed");
  }

  private Token fault(String reason) {
    fault = reason;
    return Token.FAULT;
  }

  private boolean eat(char wanted) {
    boolean found = peek(end) == wanted;
    if (found) {
      end++;
    }
    return found;
  }

  private boolean endsLine(int at) {
    return at == bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private int peek(int at) {
    return at < bytes.length ? bytes[at] : 0;
  }

  private int width(int at) {
    return bytes[at] >= 0 ? 1 : Integer.numberOfLeadingZeros(~bytes[at]) - 24;
  }

  private int pointAt(int at) {
    int width = width(at);
    int point = width == 1 ? bytes[at] : bytes[at] & (0x7f >> width);
    for (int i = 1; i < width; i++) {
      point = point << 6 | (bytes[at + i] & 0x3f);
    }
    return point;
  }
}
