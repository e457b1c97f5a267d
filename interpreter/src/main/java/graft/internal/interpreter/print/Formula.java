package graft.internal.interpreter.print;

import java.util.List;

/**
 * A condition in the words chosen for it, before brackets and line breaks.
 *
 * @param text the atom, the operator, or the quantifier with what it binds
 * @param width about how many columns it takes on one line
 */
record Formula(Kind kind, String text, List<Formula> parts, long width) {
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

  static Formula of(Kind kind, String text, List<Formula> parts, Style style) {
    long width = (style.width(text) + 2L) * Math.max(1, parts.size() - 1);
    for (Formula part : parts) {
      width += part.width();
    }
    return new Formula(kind, text, parts, parts.isEmpty() ? width - 2 : width);
  }
}
