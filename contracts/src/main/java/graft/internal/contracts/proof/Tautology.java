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
  private static final int MOST_STEPS = 200_000;

  /** The conditions that are still to be made true or false, as a list with shared tails. */
  private record Agenda(Condition condition, boolean value, @Nullable Agenda rest) {}

  private final Map<Object, Boolean> assigned = new IdentityHashMap<>();
  private int steps;

  private Tautology() {}

  static boolean holds(Condition premise, Condition conclusion) {
    return new Tautology()
        .isContradictory(new Agenda(conclusion, false, new Agenda(premise, true, null)));
  }

  private boolean isContradictory(@Nullable Agenda agenda) {
    if (agenda == null || ++steps > MOST_STEPS) {
      return false;
    }
    Condition condition = Conditions.bare(agenda.condition);
    if (condition instanceof Condition.Truth truth) {
      return truth.value() != agenda.value || isContradictory(agenda.rest);
    }
    Object key = condition instanceof Condition.ConstraintRef ref ? ref.constraint() : condition;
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
    return switch (condition.kind()) {
      case NOT -> isContradictory(new Agenda(((Condition.Not) condition).operand(), !value, rest));
      case CONSTRAINT_REF -> {
        Condition body = ((Condition.ConstraintRef) condition).constraint().body();
        yield isContradictory(new Agenda(body, value, rest));
      }
      case AND -> value ? extend(condition, true, rest) : branch(condition, false, rest);
      case OR -> value ? branch(condition, true, rest) : extend(condition, false, rest);
      case TRUTH, LOCATED, IFF, EXISTS, EXISTS_SET, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE ->
          isContradictory(rest);
    };
  }

  /** Some operand has the value. */
  private boolean branch(Condition junction, boolean value, @Nullable Agenda rest) {
    return Conditions.children(junction).stream()
        .allMatch(operand -> isContradictory(new Agenda(operand, value, rest)));
  }

  /** Every operand has the value. */
  private boolean extend(Condition junction, boolean value, @Nullable Agenda rest) {
    Agenda longer = rest;
    for (Condition operand : Conditions.children(junction)) {
      longer = new Agenda(operand, value, longer);
    }
    return isContradictory(longer);
  }
}
