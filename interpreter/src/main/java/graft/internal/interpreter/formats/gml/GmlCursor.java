package graft.internal.interpreter.formats.gml;

import graft.internal.interpreter.formats.ItemFields;
import graft.internal.interpreter.formats.Numerals;
import graft.internal.interpreter.formats.PlaceReporter;
import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pairs of a GML file: a key, and then a number, a string or a list of pairs in brackets. */
final class GmlCursor {
  /** A pair. Offsets tell where it starts, where its value starts, and where it ends. */
  static final class Pair {
    final String key;
    final int start;
    int value;
    int end;

    /** Null for a list. */
    @Nullable String text;

    ItemFields.Type type = ItemFields.Type.OTHER;
    List<Pair> children = List.of();

    Pair(String key, int start) {
      this.key = key;
      this.start = start;
    }
  }

  /** The keys whose values are ids, and so hold no blanks. */
  private static final Set<String> IDS = Set.of("id", "source", "target");

  private final PlaceReporter places;
  private final Source source;
  private final byte[] bytes;
  private int at;
  private int depth;

  /** The pair before the cursor, if its value is a string. */
  private @Nullable Pair lastString;

  GmlCursor(PlaceReporter places) {
    this.places = places;
    source = places.source;
    bytes = source.bytes();
  }

  /** The next pair of a list, or of the file for null; null at its end. A list is only opened. */
  @Nullable Pair next(@Nullable Pair list) {
    Pair before = lastString;
    lastString = null;
    skipBlanks();
    if (list == null ? at == bytes.length : peek() == ']') {
      if (list != null) {
        list.end = ++at;
        depth--;
      }
      return null;
    }
    if (list != null && at == bytes.length) {
      throw source.refusal(list.value, "this '[' is never closed; is the file cut short?");
    }
    int start = at;
    String key = word();
    if (before != null) {
      checkEnd(before, start, key);
    }
    if (!GmlText.isKey(key)) {
      String hint =
          list == null && key.startsWith("<")
              ? "; this is XML, but GML here is the Graph Modelling Language"
              : "";
      throw source.refusal(start, "expected a key, such as 'node', found " + found(start) + hint);
    }
    Pair pair = new Pair(key, start);
    skipBlanks();
    pair.value = at;
    value(pair);
    pair.end = at;
    lastString = pair.type == ItemFields.Type.STRING ? pair : null;
    return pair;
  }

  /** Reads the pairs of a list that has just been opened. */
  Pair complete(Pair pair) {
    if (pair.text == null) {
      pair.children = new ArrayList<>();
      for (Pair child = next(pair); child != null; child = next(pair)) {
        pair.children.add(complete(child));
      }
    }
    return pair;
  }

  private void value(Pair pair) {
    if (peek() == '[') {
      if (++depth > ReadState.MOST_DEPTH) {
        throw source.refusal(
            at, "lists are nested too deeply: the limit is " + ReadState.MOST_DEPTH);
      }
      at++;
    } else if (peek() == '"') {
      for (at++; peek() != '"'; at++) {
        if (at == bytes.length) {
          throw source.refusal(pair.value, "this string is never closed");
        }
      }
      pair.text = GmlText.unescape(source.text(pair.value + 1, at++));
      pair.type = ItemFields.Type.STRING;
    } else {
      String word = word();
      pair.text = word;
      if (Numerals.integer(Numerals.usual(word)) != null) {
        pair.type = ItemFields.Type.INTEGER;
      } else if (!Numerals.isFloat(word) && !word.equals("true") && !word.equals("false")) {
        if (!isBareString(pair, word)) {
          String expected = "expected a number, a string in quotes or '[' after '" + pair.key + "'";
          throw source.refusal(pair.value, expected + ", found " + found(pair.value));
        }
        pair.type = ItemFields.Type.STRING;
      }
    }
  }

  /** A word on a later line is more likely the next key, and {@code 1,5} a misspelt number. */
  private boolean isBareString(Pair pair, String word) {
    return !word.isEmpty()
        && (IDS.contains(pair.key) || GmlText.isKey(word))
        && word.codePoints()
            .allMatch(c -> Character.isLetterOrDigit(c) || "_-+.:/@".indexOf(c) >= 0)
        && isOneLine(pair.start, pair.value);
  }

  /** The word after a string may be meant as more of that string, and not as a key. */
  private void checkEnd(Pair string, int start, String word) {
    if (bytes[string.value] == '"') {
      if (start == string.end && (peek() == '"' || bytes[start - 2] == '\\')) {
        throw source.refusal(
            start - 1, "this quote ends the string; write one inside it as &quot;");
      }
    } else if (!word.isEmpty()
        && !IDS.contains(string.key)
        && !IDS.contains(word)
        && isOneLine(string.end, start)) {
      String message = "a value without quotes ends at the first blank, so the next word is a key";
      if (!GmlText.isKey(word)) {
        throw source.refusal(string.value, message + "; put the value in quotes");
      }
      places.warn(string.value, message);
    }
  }

  private boolean isOneLine(int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        return false;
      }
    }
    return true;
  }

  /** What stands at an offset, for a message. A first character beyond ASCII may be invisible. */
  private String found(int offset) {
    if (offset == bytes.length) {
      return "the end of the file";
    }
    String text = source.text(offset, Math.min(Math.max(at, offset + 1), offset + 40));
    int first = text.codePointAt(0);
    String code = String.format(Locale.ROOT, "U+%04X", first);
    return first < ' '
        ? code
        : "'" + text + "'" + (first > '~' ? ", which starts with " + code : "");
  }

  private String word() {
    int from = at;
    for (int c = peek(); c > ' ' && c != '[' && c != ']' && c != '"' && c != '#'; c = peek()) {
      if (c > '~' && wideBlank() > 0) {
        break;
      }
      at++;
    }
    return source.text(from, at);
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; at < bytes.length; at++) {
      comment = peek() == '#' || (comment && peek() != '\n' && peek() != '\r');
      if (!comment && !Character.isWhitespace(peek())) {
        if (peek() <= '~' || wideBlank() == 0) {
          return;
        }
        at += wideBlank() - 1;
      }
    }
  }

  /** The length of the blank beyond ASCII at the cursor, such as a no-break space; or 0. */
  private int wideBlank() {
    int length = peek() == 0xC2 ? 2 : peek() >= 0xE1 && peek() <= 0xE3 ? 3 : 0;
    return length > 0 && GmlText.isBlank(source.text(at, at + length).charAt(0)) ? length : 0;
  }

  private int peek() {
    return at < bytes.length ? bytes[at] & 0xFF : -1;
  }
}
