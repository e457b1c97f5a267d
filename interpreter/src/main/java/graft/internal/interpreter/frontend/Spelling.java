package graft.internal.interpreter.frontend;

import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.Set;

/** How names and labels are spelt, so that what is printed is read back as the same thing. */
public final class Spelling {
  /** Every other word of the grammar is special only where no name could stand. */
  private static final Set<String> KEYWORDS =
      Set.of(
          "import",
          "graph",
          "rule",
          "constraint",
          "program",
          "requires",
          "ensures",
          "where",
          "after",
          "not",
          "and",
          "or",
          "true",
          "false",
          "exists",
          "forall",
          "in",
          "if",
          "then",
          "else",
          "try",
          "skip",
          "fail",
          "break",
          "assert");

  private static final String ESCAPED = "\"\\\b\f\n\r\t";
  private static final String ESCAPES = "\"\\bfnrt";

  private Spelling() {}

  /** A letter or {@code _}, then letters, digits and {@code _}, in any script. */
  static boolean isWord(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (!(i == 0 ? startsWord(point) : continuesWord(point))) {
        return false;
      }
      i += Character.charCount(point);
    }
    return !text.isEmpty();
  }

  /** Whether the text is a name as it stands, without backquotes. */
  public static boolean isName(String text) {
    return isWord(text) && !isKeyword(text);
  }

  /** The name, in backquotes if it needs them. */
  public static String name(String text) {
    return isName(text) && !isBuiltIn(text) ? text : "`" + text.replace("`", "``") + "`";
  }

  /** The name of a node or an edge, which may also be a run of digits. */
  public static String item(String text) {
    boolean digits = !text.isEmpty();
    for (int i = 0; digits && i < text.length(); i++) {
      digits = isDigit(text.charAt(i));
    }
    return digits ? text : name(text);
  }

  /** What follows the colon: {@code red}, {@code 3}, {@code "a b"}, {@code 1:2}, {@code empty}. */
  public static String label(Label label) {
    if (label.isBlank()) {
      return "empty";
    }
    StringBuilder written = new StringBuilder();
    for (Atom atom : label.atoms()) {
      written.append(written.isEmpty() ? "" : ":");
      if (atom instanceof Atom.Int integer) {
        written.append(integer.value());
      } else {
        String text = ((Atom.Text) atom).value();
        written.append(isName(text) && !text.equals("empty") ? text : string(text));
      }
    }
    return written.toString();
  }

  /** The text in double quotes, with JSON's escapes. */
  public static String string(String text) {
    StringBuilder written = new StringBuilder("\"");
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      int escape = ESCAPED.indexOf(point);
      if (escape >= 0) {
        written.append('\\').append(ESCAPES.charAt(escape));
      } else if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
        written.append("\\u").append(Integer.toHexString(0x10000 | point), 1, 5);
      } else {
        written.appendCodePoint(point);
      }
      i += Character.charCount(point);
    }
    return written.append('"').toString();
  }

  /** The text for a message: at most so many characters, and then dots. */
  public static String shortened(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
  }

  /** The character that a backslash and this letter stand for in a string, or -1. */
  public static int unescape(int letter) {
    int escape = ESCAPES.indexOf(letter);
    return escape >= 0 ? ESCAPED.charAt(escape) : letter == '/' ? '/' : -1;
  }

  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  /** Whether the word, where a condition starts, is not the name of a constraint. */
  public static boolean isBuiltIn(String word) {
    return word.equals("path") || word.equals("upath") || word.equals("mso");
  }

  public static boolean isDigit(int point) {
    return point >= '0' && point <= '9';
  }

  public static boolean startsWord(int point) {
    return point == '_' || Character.isLetter(point);
  }

  /** Many scripts write their vowels and accents as combining marks. */
  public static boolean continuesWord(int point) {
    int type = Character.getType(point);
    return point == '_'
        || Character.isLetterOrDigit(point)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
