package graft.internal.semantics.condition;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Makes one pattern of nested ones: {@code exists P . a and exists Q . b} becomes {@code exists P,
 * Q . a and b}, in which every item keeps its slot.
 */
public final class QuantifierMerging {
  private QuantifierMerging() {}

  /**
   * Merges as deep as it can. A pattern beside the nested one forbids it, since its slots and the
   * items that it must avoid would change.
   *
   * @param wanted whether to draw in a nested pattern, given what is bound around it
   */
  public static Condition.Exists of(Condition.Exists outer, BiPredicate<Pattern, Context> wanted) {
    List<Condition> body = new ArrayList<>();
    Pattern nested = null;
    for (Condition conjunct : Conditions.conjuncts(outer.body())) {
      if (nested == null && conjunct instanceof Condition.Exists inner) {
        nested = inner.pattern();
        body.add(inner.body());
      } else if (hasPattern(conjunct, new IdentityHashMap<>())) {
        return outer;
      } else {
        body.add(conjunct);
      }
    }
    Pattern pattern = outer.pattern();
    if (nested == null || !wanted.test(nested, pattern.inner())) {
      return outer;
    }
    List<Pattern.Node> nodes = new ArrayList<>(pattern.nodes());
    nodes.addAll(nested.nodes());
    List<Pattern.Edge> edges = new ArrayList<>(pattern.edges());
    edges.addAll(nested.edges());
    Pattern merged = new Pattern(pattern.context(), nodes, edges);
    return of(new Condition.Exists(merged, Conditions.and(body)), wanted);
  }

  private static boolean hasPattern(Condition condition, Map<Condition, Boolean> seen) {
    return switch (condition.kind()) {
      case EXISTS -> true;
      case TRUTH, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> false;
      case NOT, AND, OR, IFF, EXISTS_SET, LOCATED -> {
        List<Condition> unseen =
            seen.put(condition, true) == null ? Conditions.children(condition) : List.of();
        for (Condition child : unseen) {
          if (hasPattern(child, seen)) {
            yield true;
          }
        }
        yield false;
      }
    };
  }
}
