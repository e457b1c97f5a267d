package graft.internal.interpreter.formats.gml;

import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PreservedAttributes;
import graft.internal.interpreter.formats.XmlText;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** GML's strings, which spell all but ASCII as HTML's entities. */
final class GmlText {
  private static final int LONGEST_ENTITY = 10;
  private static final int MOST_ZEROS = 20;
  private static final int FIRST_NAMED = 0xA0;

  /** The names of the upper part of Latin-1, in its order. */
  private static final List<String> NAMES =
      List.of(
          """
          nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr \
          deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
          iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
          Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave \
          Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
          egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde \
          ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml\
          """
              .split(" ", -1));

  private GmlText() {}

  /** A whole number in its usual form, so that {@code 2.0} is {@code 2}; other text as it is. */
  static String whole(String number) {
    if (!Numerals.isNumber(number)) {
      return number;
    }
    BigDecimal value = new BigDecimal(number).stripTrailingZeros();
    return value.scale() <= 0 && value.scale() > -MOST_ZEROS ? value.toPlainString() : number;
  }

  /** Whether this is white space, of which text from a web page has more kinds than ASCII. */
  static boolean isBlank(int point) {
    return Character.isWhitespace(point) || Character.isSpaceChar(point);
  }

  static String quote(String text) {
    return '"' + ascii(text.replace("&", "&amp;").replace("\"", "&quot;"), ' ') + '"';
  }

  /** Pairs as they are written, with strings and comments in ASCII. A key cannot hold entities. */
  static String pairs(String written) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < written.length(); ) {
      char first = written.charAt(at);
      int end = at + 1;
      if (first == '"' || first == '#') {
        String closers = first == '"' ? "\"" : "\n\r";
        while (end < written.length() && closers.indexOf(written.charAt(end)) < 0) {
          end++;
        }
        end = Math.min(end + 1, written.length());
        out.append(ascii(written.substring(at, end), 0));
      } else {
        out.append(first > '~' && isBlank(first) ? ' ' : first);
      }
      at = end;
    }
    return out.toString();
  }

  /** Whether the text is read as one key. */
  static boolean isKey(String text) {
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next <= ' '
          || next == PreservedAttributes.SLOT
          || (next > '~' && isBlank(next))
          || "[]\"#".indexOf(next) >= 0) {
        return false;
      }
    }
    return !text.isEmpty() && (text.charAt(0) == '_' || Character.isLetter(text.codePointAt(0)));
  }

  /** The text with entities for the characters below the lowest, and for those beyond ASCII. */
  private static String ascii(String text, int lowest) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (point < lowest || point > '~') {
        out.append("&#").append(point).append(';');
      } else {
        out.append((char) point);
      }
      i += Character.charCount(point);
    }
    return out.toString();
  }

  /** What a string's content stands for. Unknown entities stay as they are written. */
  static String unescape(String written) {
    String text = written.replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('&') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int end = i;
      while (text.charAt(i) == '&'
          && end < Math.min(text.length() - 1, i + LONGEST_ENTITY)
          && text.charAt(end) != ';') {
        end++;
      }
      String meaning =
          end > i && text.charAt(end) == ';' ? entity(text.substring(i + 1, end)) : null;
      if (meaning == null) {
        out.append(text.charAt(i));
      } else {
        out.append(meaning);
        i = end;
      }
    }
    return out.toString();
  }

  private static @Nullable String entity(String name) {
    String basic = XmlText.entity(name);
    int index = basic == null ? NAMES.indexOf(name) : -1;
    return index < 0 ? basic : Character.toString(FIRST_NAMED + index);
  }
}
