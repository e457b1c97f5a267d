package graft.internal.interpreter.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides a condition as far as {@code is} and the connectives can, in Kleene's three values. */
final class IdentityTests {
  private IdentityTests() {}

  /** The value where names have these slots; null if it takes a graph, or a further name. */
  static @Nullable Boolean value(Syntax.ConditionNode tree, Map<String, Integer> slots) {
    Syntax.ConditionKind kind = tree.kind();
    if (kind instanceof Syntax.Identity identity) {
      Integer left = slots.get(identity.left().text());
      Integer right = slots.get(identity.right().text());
      return left == null || right == null ? null : Boolean.valueOf(left.equals(right));
    } else if (kind instanceof Syntax.Negation negation) {
      Boolean operand = value(negation.operand(), slots);
      return operand == null ? null : Boolean.valueOf(!operand);
    } else if (kind instanceof Syntax.Series series) {
      return series(series, slots);
    }
    return null;
  }

  private static @Nullable Boolean series(Syntax.Series series, Map<String, Integer> slots) {
    List<Syntax.ConditionNode> operands = series.operands();
    Syntax.Connective connective = series.connective();
    boolean result = connective == Syntax.Connective.AND || connective == Syntax.Connective.IFF;
    boolean known = true;
    for (int i = 0; i < operands.size(); i++) {
      Boolean value = value(operands.get(i), slots);
      boolean premise = connective == Syntax.Connective.IMPLIES && i < operands.size() - 1;
      if (value == null) {
        known = false;
      } else if (connective == Syntax.Connective.IFF) {
        result = result == value;
      } else if ((value != premise) != result) {
        return !result;
      }
    }
    return known ? Boolean.valueOf(result) : null;
  }
}
