package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The tokens of a GP 2 file, and a position among them. */
final class Tokens {
  private static final Set<String> KEYWORDS =
      Set.of(
          "if",
          "try",
          "then",
          "else",
          "skip",
          "fail",
          "break",
          "where",
          "and",
          "or",
          "not",
          "edge",
          "indeg",
          "outdeg",
          "interface",
          "empty",
          "length",
          "int",
          "char",
          "string",
          "atom",
          "list");
  private static final int LONGEST_SHOWN = 40;

  /** The text of a {@code BAD} token says what is wrong, which is reported when it is reached. */
  enum Kind {
    WORD,
    INTEGER,
    DECIMAL,
    STRING,
    SYMBOL,
    BAD,
    END
  }

  /** A token as written, at a byte offset. */
  record Token(Kind kind, String text, int at) {
    boolean is(String written) {
      return text.equals(written);
    }

    boolean isCapitalised() {
      return kind == Kind.WORD && text.charAt(0) <= 'Z';
    }

    /** Whether it can name a rule or a variable. */
    boolean isSmallName() {
      return kind == Kind.WORD && !isCapitalised() && !KEYWORDS.contains(text);
    }

    String quoted() {
      return kind == Kind.END
          ? "the end of the file"
          : "'" + Spelling.shortened(text, LONGEST_SHOWN) + "'";
    }
  }

  int position;

  private final Source source;
  private final byte[] bytes;
  private final List<Token> all = new ArrayList<>();

  Tokens(Source source) {
    this.source = source;
    bytes = source.bytes();
    for (int at = skipBlanks(0); at < bytes.length; ) {
      at = skipBlanks(scan(at));
    }
    all.add(new Token(Kind.END, "", bytes.length));
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return all.get(Math.min(position + ahead, all.size() - 1));
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean accept(String text) {
    boolean found = at(text);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw expected("'" + text + "'", text);
    }
  }

  Token variable() {
    if (!peek().isSmallName()) {
      throw expected("a variable, which starts with a small letter and is no keyword");
    }
    return next();
  }

  Token id(String ofWhat) {
    if (!at(Kind.WORD) && !at(Kind.INTEGER)) {
      throw expected("the id of " + ofWhat);
    }
    return next();
  }

  /** The error at the current token, which may be a misspelling of one of the words. */
  SyntaxError expected(String what, String... words) {
    Token found = peek();
    if (found.kind() == Kind.BAD) {
      return new SyntaxError(found.at(), found.text());
    }
    boolean misspelt = found.kind() == Kind.WORD && found.text().length() > 2;
    String hint = misspelt ? Suggestions.hint(found.text(), List.of(words)) : "";
    return new SyntaxError(found.at(), "expected " + what + ", found " + found.quoted() + hint);
  }

  /** The tokens from an earlier position up to this one, without layout. */
  String since(int start) {
    StringBuilder text = new StringBuilder();
    for (Token token : all.subList(start, position)) {
      text.append(token.text()).append(' ');
    }
    return text.toString();
  }

  /** Adds the token that starts here, and returns its end. */
  private int scan(int at) {
    int first = get(at);
    int end = at + 1;
    if (isLetter(first)) {
      while (isLetter(get(end)) || Spelling.isDigit(get(end)) || get(end) == '_') {
        end++;
      }
      return add(Kind.WORD, at, end);
    } else if (Spelling.isDigit(first)) {
      return number(at);
    } else if (first == '"') {
      while (get(end) != '"' && !endsLine(end)) {
        end++;
      }
      return endsLine(end)
          ? bad(at, end, "this string is not closed on its line")
          : add(Kind.STRING, at, end + 1);
    } else if (first == '/' && get(end) == '*') {
      return bad(at, end, "in GP 2, only // starts a comment");
    } else if ("(){}[]|,;!.:+-*/<>=#".indexOf(first) >= 0) {
      boolean pair = first == '=' ? get(end) == '>' : get(end) == '=' && "!<>".indexOf(first) >= 0;
      return add(Kind.SYMBOL, at, pair ? end + 1 : end);
    }
    while ((get(end) & 0xC0) == 0x80) {
      end++;
    }
    return bad(at, end, "unexpected character '" + source.text(at, end) + "'");
  }

  private int number(int at) {
    int whole = digits(at);
    int end = get(whole) == '.' && Spelling.isDigit(get(whole + 1)) ? digits(whole + 1) : whole;
    if (get(end) == 'e' || get(end) == 'E') {
      int exponent = get(end + 1) == '-' || get(end + 1) == '+' ? end + 2 : end + 1;
      end = Spelling.isDigit(get(exponent)) ? digits(exponent) : end;
    }
    return add(end == whole ? Kind.INTEGER : Kind.DECIMAL, at, end);
  }

  private int digits(int from) {
    int end = from;
    while (Spelling.isDigit(get(end))) {
      end++;
    }
    return end;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (true) {
      if (get(at) == '/' && get(at + 1) == '/') {
        at = Source.lineEnd(bytes, at);
      } else if (" \t\r\n\f".indexOf(get(at)) >= 0) {
        at++;
      } else {
        return at;
      }
    }
  }

  private int add(Kind kind, int at, int end) {
    all.add(new Token(kind, source.text(at, end), at));
    return end;
  }

  private int bad(int at, int end, String reason) {
    all.add(new Token(Kind.BAD, reason, at));
    return end;
  }

  private int get(int at) {
    return at < bytes.length ? bytes[at] & 0xFF : 0;
  }

  private boolean endsLine(int at) {
    return at >= bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
