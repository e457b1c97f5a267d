package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides an implication by its connectives alone, with a tableau. Everything else is an atom,
 * equal only to itself or, for a named constraint, to another use of it. "No" may also mean "too
 * large".
 */
final class Tautology {
  private static final int MOST_MOVES = 200_000;

  /** The conditions that are still to be made true or false, as a list with shared tails. */
  private record Agenda(Condition condition, boolean value, @Nullable Agenda rest) {}

  private final Map<Object, Boolean> assigned = new IdentityHashMap<>();
  private int moves;

  private Tautology() {}

  static boolean holds(Condition premise, Condition conclusion) {
    return new Tautology()
        .isContradictory(new Agenda(conclusion, false, new Agenda(premise, true, null)));
  }

  private boolean isContradictory(@Nullable Agenda agenda) {
    if (agenda == null || ++moves > MOST_MOVES) {
      return false;
    }
    Condition condition = Conditions.bare(agenda.condition);
    if (condition instanceof Condition.Truth truth) {
      return truth.value() != agenda.value || isContradictory(agenda.rest);
    }
    Object key = condition instanceof Condition.ConstraintRef use ? use.constraint() : condition;
    Boolean known = assigned.get(key);
    if (known != null) {
      return known != agenda.value || isContradictory(agenda.rest);
    }
    assigned.put(key, agenda.value);
    boolean contradictory = expand(condition, agenda.value, agenda.rest);
    assigned.remove(key);
    return contradictory;
  }

  private boolean expand(Condition condition, boolean value, @Nullable Agenda rest) {
    if (condition instanceof Condition.Not not) {
      return isContradictory(new Agenda(not.operand(), !value, rest));
    } else if (condition instanceof Condition.ConstraintRef use) {
      return isContradictory(new Agenda(use.constraint().body(), value, rest));
    } else if (value ? condition instanceof Condition.Or : condition instanceof Condition.And) {
      return Conditions.children(condition).stream()
          .allMatch(operand -> isContradictory(new Agenda(operand, value, rest)));
    }
    Agenda longer = rest;
    if (condition instanceof Condition.And || condition instanceof Condition.Or) {
      for (Condition operand : Conditions.children(condition)) {
        longer = new Agenda(operand, value, longer);
      }
    }
    return isContradictory(longer);
  }
}
