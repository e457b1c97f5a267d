package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Source;
import java.util.ArrayList;
import java.util.List;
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

  private final Source source;
  private final byte[] bytes;
  private int at;
  private int depth;

  GmlCursor(Source source) {
    this.source = source;
    bytes = source.bytes();
  }

  /** The next pair of a list, or of the file for null; null at its end. A list is only opened. */
  @Nullable Pair next(@Nullable Pair list) {
    skipBlanks();
    if (list == null ? at == bytes.length : peek() == ']') {
      if (list != null) {
        list.end = ++at;
        depth--;
      }
      return null;
    }
    if (list != null && at == bytes.length) {
      throw error(list.value, "this '[' is never closed; is the file cut short?");
    }
    int start = at;
    String key = word();
    if (!GmlText.isKey(key)) {
      throw error(start, "expected a key, such as 'node'");
    }
    Pair pair = new Pair(key, start);
    skipBlanks();
    pair.value = at;
    value(pair);
    pair.end = at;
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

  BadInput error(int offset, String message) {
    return new BadInput(source.error(offset, message));
  }

  private void value(Pair pair) {
    if (peek() == '[') {
      if (++depth > Reading.MOST_DEPTH) {
        throw error(at, "lists are nested too deeply: the limit is " + Reading.MOST_DEPTH);
      }
      at++;
    } else if (peek() == '"') {
      for (at++; peek() != '"'; at++) {
        if (at == bytes.length) {
          throw error(pair.value, "this string is never closed");
        }
      }
      pair.text = GmlText.unescape(source.text(pair.value + 1, at++));
      pair.type = ItemFields.Type.STRING;
    } else {
      String word = word();
      pair.text = word;
      if (GraphBuilder.integer(ItemFields.usual(word)) != null) {
        pair.type = ItemFields.Type.INTEGER;
      } else if (!GmlText.isNumber(word) && !word.equals("true") && !word.equals("false")) {
        throw error(
            pair.value, "expected a number, a string in quotes or '[' after '" + pair.key + "'");
      }
    }
  }

  private String word() {
    int from = at;
    while (peek() > ' ' && peek() != '[' && peek() != ']' && peek() != '"' && peek() != '#') {
      at++;
    }
    return source.text(from, at);
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; at < bytes.length; at++) {
      comment = peek() == '#' || (comment && peek() != '\n' && peek() != '\r');
      if (!comment && !Character.isWhitespace(peek())) {
        return;
      }
    }
  }

  private int peek() {
    return at < bytes.length ? bytes[at] & 0xFF : -1;
  }
}
