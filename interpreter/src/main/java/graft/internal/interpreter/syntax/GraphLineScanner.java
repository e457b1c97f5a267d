package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.PackedLabel;

/**
 * Recognises the lines that large {@code .graph} files consist of, without the lexer: {@code (a)},
 * {@code (a)->(b)} and {@code (a)-[:7]->(b)}, each with a further item at the start of the next
 * line.
 */
final class GraphLineScanner {
  private static final int MOST_DIGITS = 9;

  /** The names of the last line; {@code farFrom} is -1 if it had no edge. */
  int nearFrom;

  int nearTo;
  int farFrom;
  int farTo;
  long edgeLabel;

  private final byte[] bytes;

  GraphLineScanner(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Reads the line whose parenthesis is here. Gives that of the next, or -1 if it is not plain. */
  int read(int open) {
    nearFrom = open + 1;
    nearTo = nameEnd(nearFrom);
    farFrom = -1;
    if (nearTo < 0) {
      return -1;
    }
    int at = nearTo + 1;
    if (peek(at) == '-') {
      edgeLabel = PackedLabel.BLANK;
      at = peek(at + 1) == '[' ? label(at + 2) : at;
      if (at < 0 || peek(at + 1) != '>' || peek(at + 2) != '(') {
        return -1;
      }
      farFrom = at + 3;
      farTo = nameEnd(farFrom);
      if (farTo < 0) {
        return -1;
      }
      at = farTo + 1;
    }
    at += peek(at) == '\r' ? 1 : 0;
    return peek(at) == '\n' && peek(at + 1) == '(' ? at + 1 : -1;
  }

  /** About how many edges there are from here on. */
  int arrowsAfter(int from) {
    int arrows = 0;
    for (int i = from; i < bytes.length; i++) {
      arrows += bytes[i] == '>' ? 1 : 0;
    }
    return Math.min(arrows, (bytes.length - from) / "->(a)".length());
  }

  /** Reads {@code :7]}, and gives the place of the dash that follows, or -1. */
  private int label(int colon) {
    int at = colon + 1;
    int value = 0;
    for (; Spelling.isDigit(peek(at)) && at - colon <= MOST_DIGITS; at++) {
      value = 10 * value + bytes[at] - '0';
    }
    edgeLabel = PackedLabel.ofInteger(value);
    return peek(colon) == ':' && at > colon + 1 && peek(at) == ']' && peek(at + 1) == '-'
        ? at + 1
        : -1;
  }

  /** The place of the parenthesis after an ASCII word or a run of digits, or -1. */
  private int nameEnd(int from) {
    byte[] text = bytes;
    for (int at = from; at < text.length; at++) {
      int c = text[at];
      if (c < '0' || c > '9') {
        if (c == ')') {
          return at > from ? at : -1;
        } else if ((c != '_' && ((c | ' ') < 'a' || (c | ' ') > 'z')) || text[from] <= '9') {
          return -1;
        }
      }
    }
    return -1;
  }

  private int peek(int at) {
    return at < bytes.length ? bytes[at] : 0;
  }
}
