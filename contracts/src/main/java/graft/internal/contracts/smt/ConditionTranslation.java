package graft.internal.contracts.smt;

import static graft.internal.contracts.smt.SmtFormulas.and;
import static graft.internal.contracts.smt.SmtFormulas.not;
import static graft.internal.contracts.smt.SmtFormulas.or;
import static graft.internal.contracts.smt.SmtFormulas.same;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Gives the formula that holds of the same graphs as a closed condition. It unfolds shared
 * subconditions and named constraints, and throws {@link UnsupportedFormula} if that is too much.
 */
final class ConditionTranslation {
  private static final int MAX_SIZE = 100_000;

  /** So many undirected edges of a pattern become a case for each way round. */
  private static final int MAX_TURNED = 2;

  private int size;
  private int names;

  private record Scope(Map<Integer, ItemTerm> items, Map<Integer, SmtFormula.SetName> sets) {
    ItemTerm item(int slot) {
      return Objects.requireNonNull(items.get(slot));
    }
  }

  private ConditionTranslation() {}

  static SmtFormula of(Condition condition) {
    return new ConditionTranslation().of(condition, new Scope(Map.of(), Map.of()));
  }

  private SmtFormula of(Condition located, Scope scope) {
    grow(1);
    Condition condition = Conditions.bare(located);
    if (condition instanceof Condition.Not not) {
      return not(of(not.operand(), scope));
    } else if (condition instanceof Condition.And || condition instanceof Condition.Or) {
      List<SmtFormula> operands = new ArrayList<>();
      for (Condition operand : Conditions.children(condition)) {
        operands.add(of(operand, scope));
      }
      return SmtFormulas.join(condition instanceof Condition.And, operands);
    } else if (condition instanceof Condition.Iff iff) {
      return and(
          SmtFormulas.implies(of(iff.left(), scope), of(iff.right(), scope)),
          SmtFormulas.implies(of(iff.right(), scope), of(iff.left(), scope)));
    } else if (condition instanceof Condition.Exists exists) {
      return exists(exists, scope);
    } else if (condition instanceof Condition.ExistsSet exists) {
      SmtFormula.SetName set = new SmtFormula.SetName(exists.sort(), names++, exists.name());
      Map<Integer, SmtFormula.SetName> sets = new HashMap<>(scope.sets());
      sets.put(exists.set(), set);
      return new SmtFormula.ExistsSet(set, of(exists.body(), new Scope(scope.items(), sets)));
    } else if (condition instanceof Condition.ConstraintRef use) {
      Map<Integer, ItemTerm> items = new HashMap<>();
      use.arguments().forEach(slot -> items.put(Slot.node(items.size()), scope.item(slot)));
      return of(use.constraint().body(), new Scope(items, Map.of()));
    }
    return atom(condition, scope);
  }

  private SmtFormula atom(Condition condition, Scope scope) {
    if (condition instanceof Condition.Member member) {
      return new SmtFormula.In(
          scope.item(member.item()),
          Objects.requireNonNull(scope.sets().get(member.set())),
          List.of());
    } else if (condition instanceof Condition.HasLabel has) {
      return SmtFormulas.has(scope.item(has.item()), has.spec());
    } else if (condition instanceof Condition.Directed runs) {
      return runs(scope, runs.edge(), runs.source(), runs.target());
    } else if (condition instanceof Condition.Path reach) {
      return new PathFilter(
              reach.directed(), reach.via(), reach.barred().stream().map(scope::item).toList())
          .path(scope.item(reach.from()), scope.item(reach.to()));
    } else if (condition instanceof Condition.Compare compare) {
      measure(compare.left());
      measure(compare.right());
      Map<Integer, ItemTerm> items = new TreeMap<>();
      Conditions.mentioned(compare).forEach(slot -> items.put(slot, scope.item(slot)));
      return new SmtFormula.Compare(compare, items);
    }
    return ((Condition.Truth) condition).value() ? SmtFormula.TRUE : SmtFormula.FALSE;
  }

  private SmtFormula exists(Condition.Exists exists, Scope outer) {
    Pattern pattern = exists.pattern();
    Scope scope = new Scope(new HashMap<>(outer.items()), outer.sets());
    List<ItemTerm.Name> variables = new ArrayList<>();
    List<SmtFormula> parts = new ArrayList<>();
    for (int slot : pattern.slots()) {
      ItemTerm.Name variable = new ItemTerm.Name(Slot.sort(slot), names++, false);
      variables.add(variable);
      scope.items().put(slot, variable);
      for (int earlier = 0; earlier < slot; earlier++) {
        if (Slot.sort(earlier) == variable.sort()) {
          parts.add(SmtFormulas.differ(scope.item(earlier), variable));
        }
      }
      parts.add(SmtFormulas.has(variable, pattern.item(slot).spec()));
    }
    int before = size;
    grow(parts.size());
    parts.add(of(exists.body(), scope));
    List<SmtFormula> shapes = shapes(pattern, scope);
    grow((size - before) * (shapes.size() - 1));
    return or(
        shapes.stream()
            .map(shape -> SmtFormulas.exists(variables, and(shape, and(parts))))
            .toList());
  }

  /** The ways in which the pattern's edges can join its nodes. */
  private static List<SmtFormula> shapes(Pattern pattern, Scope scope) {
    List<SmtFormula> shapes = List.of(SmtFormula.TRUE);
    for (int i = 0; i < pattern.edges().size(); i++) {
      Pattern.Edge edge = pattern.edges().get(i);
      SmtFormula forwards = runs(scope, pattern.edgeSlot(i), edge.source(), edge.target());
      SmtFormula backwards = runs(scope, pattern.edgeSlot(i), edge.target(), edge.source());
      List<SmtFormula> ways =
          edge.directed() || edge.source() == edge.target()
              ? List.of(forwards)
              : shapes.size() < 1 << MAX_TURNED
                  ? List.of(forwards, backwards)
                  : List.of(or(forwards, backwards));
      shapes = shapes.stream().flatMap(shape -> ways.stream().map(way -> and(shape, way))).toList();
    }
    return shapes;
  }

  private static SmtFormula runs(Scope scope, int edge, int source, int target) {
    return and(
        same(scope.item(edge).source(), scope.item(source)),
        same(scope.item(edge).target(), scope.item(target)));
  }

  private void measure(Term term) {
    grow(1);
    Terms.children(term).forEach(this::measure);
  }

  private void grow(int amount) {
    size += amount;
    if (size > MAX_SIZE) {
      throw new UnsupportedFormula();
    }
  }
}
