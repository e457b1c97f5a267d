package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.condition.Condition;
import java.util.IdentityHashMap;
import java.util.Map;

/** What the cases of one condition share while it is expanded: above all, a limit on their size. */
final class CaseExpansion {
  static final int MOST_PARTS = 200_000;

  /** An {@code mso} block sees nothing around it, so it is the same in each case. */
  final Map<Syntax.MsoBlock, Condition> blocks = new IdentityHashMap<>();

  private int parts;

  /** Counts items and subconditions that are tried or made for the text at this place. */
  void spend(int more, int at) {
    parts += more;
    if (parts > MOST_PARTS) {
      throw new SyntaxError(
          at,
          "too many cases: the ways in which items can coincide here take more than "
              + MOST_PARTS
              + " parts; bind fewer items at once, or move those that differ out of 'any'");
    }
  }
}
