package graft.internal.semantics.condition;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds conditions, folding constants and double negations, and takes them apart. */
public final class Conditions {
  private Conditions() {}

  public static Condition truth(boolean value) {
    return value ? Condition.TRUE : Condition.FALSE;
  }

  public static boolean is(Condition condition, boolean value) {
    return bare(condition) instanceof Condition.Truth truth && truth.value() == value;
  }

  public static Condition not(Condition operand) {
    if (operand instanceof Condition.Truth truth) {
      return truth(!truth.value());
    }
    return operand instanceof Condition.Not not ? not.operand() : new Condition.Not(operand);
  }

  public static Condition and(Condition... operands) {
    return and(List.of(operands));
  }

  public static Condition and(List<Condition> operands) {
    return join(operands, true);
  }

  public static Condition or(Condition... operands) {
    return or(List.of(operands));
  }

  public static Condition or(List<Condition> operands) {
    return join(operands, false);
  }

  public static Condition implies(Condition premise, Condition conclusion) {
    return or(not(premise), conclusion);
  }

  public static Condition exists(Pattern pattern, Condition body) {
    return pattern.isEmpty() || is(body, false) ? body : new Condition.Exists(pattern, body);
  }

  public static Condition forall(Pattern pattern, Condition body) {
    return not(exists(pattern, not(body)));
  }

  /** The condition without the locations at its top. */
  public static Condition bare(Condition condition) {
    Condition bare = condition;
    while (bare instanceof Condition.Located located) {
      bare = located.body();
    }
    return bare;
  }

  /** The direct subconditions. The body of a named constraint has its own scope and is not one. */
  public static List<Condition> children(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> List.of();
      case NOT -> List.of(((Condition.Not) condition).operand());
      case AND -> ((Condition.And) condition).operands();
      case OR -> ((Condition.Or) condition).operands();
      case IFF -> List.of(((Condition.Iff) condition).left(), ((Condition.Iff) condition).right());
      case EXISTS -> List.of(((Condition.Exists) condition).body());
      case EXISTS_SET -> List.of(((Condition.ExistsSet) condition).body());
      case LOCATED -> List.of(((Condition.Located) condition).body());
    };
  }

  /** The slots that an atom or a use of a constraint names; none for any other condition. */
  public static List<Integer> mentioned(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, NOT, AND, OR, IFF, EXISTS, EXISTS_SET, LOCATED -> List.of();
      case MEMBER -> List.of(((Condition.Member) condition).item());
      case HAS_LABEL -> List.of(((Condition.HasLabel) condition).item());
      case CONSTRAINT_REF -> ((Condition.ConstraintRef) condition).arguments();
      case DIRECTED -> {
        Condition.Directed directed = (Condition.Directed) condition;
        yield List.of(directed.edge(), directed.source(), directed.target());
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        List<Integer> slots = new ArrayList<>();
        for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
          if (Terms.slot(leaf) >= 0) {
            slots.add(Terms.slot(leaf));
          }
        }
        yield slots;
      }
      case PATH -> {
        Condition.Path path = (Condition.Path) condition;
        List<Integer> slots = new ArrayList<>(List.of(path.from(), path.to()));
        slots.addAll(path.barred());
        yield slots;
      }
    };
  }

  /** Conditions whose conjunction is the given one, with negations pushed through "or". */
  public static List<Condition> conjuncts(Condition condition) {
    List<Condition> found = new ArrayList<>();
    collect(condition, true, found, new IdentityHashMap<>());
    return found;
  }

  private static void collect(
      Condition located, boolean positive, List<Condition> found, Map<Condition, Boolean> seen) {
    Condition condition = bare(located);
    if (condition instanceof Condition.Not not) {
      collect(not.operand(), !positive, found, seen);
    } else if (is(condition, positive) || Objects.equals(seen.put(condition, positive), positive)) {
      return;
    } else if (positive ? condition instanceof Condition.And : condition instanceof Condition.Or) {
      for (Condition operand : children(condition)) {
        collect(operand, positive, found, seen);
      }
    } else {
      found.add(positive ? condition : not(condition));
    }
  }

  private static Condition join(List<Condition> operands, boolean neutral) {
    List<Condition> kept = new ArrayList<>();
    for (Condition operand : operands) {
      if (is(operand, !neutral)) {
        return truth(!neutral);
      } else if (!is(operand, neutral)) {
        kept.add(operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? truth(neutral) : kept.get(0);
    }
    return neutral ? new Condition.And(List.copyOf(kept)) : new Condition.Or(List.copyOf(kept));
  }
}
