package graft.internal.interpreter.print;

import java.util.List;

/**
 * A condition in the words chosen for it, before brackets and line breaks.
 *
 * @param text the atom, the operator, or the quantifier with what it binds
 * @param width about how many columns it takes on one line
 */
record PrintTree(Kind kind, String text, List<PrintTree> parts, long width) {
  /** From the loosest operator to the tightest; the last four stand anywhere unbracketed. */
  enum Kind {
    IFF,
    IMPLIES,
    OR,
    AND,
    NOT,
    QUANTIFIER,
    COMPARISON,
    ATOM;

    boolean isInfix() {
      return compareTo(AND) <= 0;
    }
  }

  static PrintTree of(Kind kind, String text, List<PrintTree> parts, Style style) {
    long width = (style.width(text) + 2L) * Math.max(1, parts.size() - 1);
    for (PrintTree part : parts) {
      width += part.width();
    }
    return new PrintTree(kind, text, parts, parts.isEmpty() ? width - 2 : width);
  }
}
