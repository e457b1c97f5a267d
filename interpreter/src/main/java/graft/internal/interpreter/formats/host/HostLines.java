package graft.internal.interpreter.formats.host;

import graft.internal.semantics.graph.PackedLabel;

/**
 * Recognises the items that large {@code .host} files consist of, in one tight pass: small numbers
 * between commas, and then {@code empty} or one more, as in {@code (4, 0, 1, empty)}.
 */
final class HostLines {
  private static final int MOST_DIGITS = 9;

  /** The ids of the last item: its own, and those of an edge's ends. */
  final int[] ids = new int[3];

  long packed;

  private final byte[] text;

  /** The place of the last bracket, at which every scan stops, so that none tests for the end. */
  private final int stop;

  private int value;

  HostLines(byte[] text) {
    this.text = text;
    int last = text.length - 1;
    while (last >= 0 && text[last] != ']') {
      last--;
    }
    stop = last;
  }

  /** Reads the next item, which has so many ids. Gives its end, or -1 if it is not plain. */
  int read(int from, int count) {
    if (from >= stop) {
      return -1;
    }
    byte[] bytes = text;
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\n' || bytes[at] == '\r') {
      at++;
    }
    if (bytes[at++] != '(') {
      return -1;
    }
    for (int i = 0; i < count; i++) {
      at = number(at);
      if (bytes[at] != ',') {
        return -1;
      }
      ids[i] = value;
      at += bytes[at + 1] == ' ' ? 2 : 1;
    }
    if (bytes[at] == 'e'
        && bytes[at + 1] == 'm'
        && bytes[at + 2] == 'p'
        && bytes[at + 3] == 't'
        && bytes[at + 4] == 'y') {
      at += "empty".length();
      packed = PackedLabel.BLANK;
    } else {
      at = number(at);
      packed = PackedLabel.ofInteger(value);
    }
    return bytes[at] == ')' ? at + 1 : -1;
  }

  /** Gives the end of the digits; {@link #stop} if there are none or too many. */
  private int number(int from) {
    byte[] bytes = text;
    int at = from;
    int sum = 0;
    for (int c = bytes[at]; c >= '0' && c <= '9'; c = bytes[++at]) {
      sum = 10 * sum + c - '0';
    }
    value = sum;
    return at == from || at - from > MOST_DIGITS ? stop : at;
  }
}
