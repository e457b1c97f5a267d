package graft.internal.semantics.satisfaction;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rephrases a quantifier over nodes so that its paths can propose them, which spares a scan. */
final class PathQuantifierRewrites {
  private PathQuantifierRewrites() {}

  /** One quantifier for each case of the body, or null unless each case asks for a path. */
  static @Nullable Condition split(Condition.Exists exists) {
    List<Condition> excluded =
        exists.pattern().edges().isEmpty()
            ? Conditions.conjuncts(Conditions.not(exists.body()))
            : List.of();
    if (excluded.size() < 2) {
      return null;
    }
    List<Condition> cases = new ArrayList<>();
    for (Condition negated : excluded) {
      Condition operand = Conditions.not(negated);
      if (paths(operand).isEmpty()) {
        return null;
      }
      cases.add(new Condition.Exists(exists.pattern(), operand));
    }
    return new Condition.Or(cases);
  }

  /**
   * The body, and what it implies if it has paths there and back that bar different edges: that
   * their ends share a component.
   */
  static Condition withComponent(Condition.Exists exists) {
    List<Condition.Path> paths =
        exists.pattern().edges().isEmpty() ? paths(exists.body()) : List.of();
    for (Condition.Path there : paths) {
      for (Condition.Path back : paths) {
        if (there.from() == back.to()
            && there.to() == back.from()
            && there.directed() == back.directed()
            && there.via().equals(back.via())
            && back.barred().isEmpty()
            && !there.barred().isEmpty()) {
          return Conditions.and(
              new Condition.Path(
                  there.from(), there.to(), there.directed(), there.via(), List.of()),
              exists.body());
        }
      }
    }
    return exists.body();
  }

  private static List<Condition.Path> paths(Condition condition) {
    List<Condition.Path> paths = new ArrayList<>();
    for (Condition conjunct : Conditions.conjuncts(condition)) {
      if (conjunct instanceof Condition.Path path) {
        paths.add(path);
      }
    }
    return paths;
  }
}
