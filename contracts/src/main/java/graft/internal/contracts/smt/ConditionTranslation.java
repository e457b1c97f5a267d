package graft.internal.contracts.smt;

import static graft.internal.contracts.smt.SmtFormulas.and;
import static graft.internal.contracts.smt.SmtFormulas.not;
import static graft.internal.contracts.smt.SmtFormulas.or;
import static graft.internal.contracts.smt.SmtFormulas.same;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.size.TooLarge;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Gives the formula that holds of the same graphs as a closed condition. It unfolds shared
 * subconditions and named constraints, and throws {@link TooLarge} if that is too much.
 */
final class ConditionTranslation {
  private static final int MAX_SIZE = 100_000;

  /** So many undirected edges of a pattern become a case for each way round. */
  private static final int MAX_TURNED = 2;

  private final SizeMeter meter = new SizeMeter(new SizeLimits(Budget.unlimited(), MAX_SIZE));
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

  private SmtFormula of(Condition condition, Scope scope) {
    meter.add(condition instanceof Condition.Located ? 0 : 1);
    return switch (condition.kind()) {
      case TRUTH -> ((Condition.Truth) condition).value() ? SmtFormula.TRUE : SmtFormula.FALSE;
      case LOCATED -> of(((Condition.Located) condition).body(), scope);
      case NOT -> not(of(((Condition.Not) condition).operand(), scope));
      case AND -> and(all(((Condition.And) condition).operands(), scope));
      case OR -> or(all(((Condition.Or) condition).operands(), scope));
      case IFF -> iff((Condition.Iff) condition, scope);
      case EXISTS -> exists((Condition.Exists) condition, scope);
      case EXISTS_SET -> existsSet((Condition.ExistsSet) condition, scope);
      case CONSTRAINT_REF -> unfold((Condition.ConstraintRef) condition, scope);
      case COMPARE -> compare((Condition.Compare) condition, scope);
      case MEMBER -> {
        Condition.Member member = (Condition.Member) condition;
        SmtFormula.SetName set = Objects.requireNonNull(scope.sets().get(member.set()));
        yield new SmtFormula.In(scope.item(member.item()), set, List.of());
      }
      case HAS_LABEL -> {
        Condition.HasLabel has = (Condition.HasLabel) condition;
        yield SmtFormulas.has(scope.item(has.item()), has.spec());
      }
      case DIRECTED -> {
        Condition.Directed directed = (Condition.Directed) condition;
        yield directed(scope, directed.edge(), directed.source(), directed.target());
      }
      case PATH -> {
        Condition.Path path = (Condition.Path) condition;
        List<ItemTerm> barred = path.barred().stream().map(scope::item).toList();
        yield new PathFilter(path.directed(), path.via(), barred)
            .path(scope.item(path.from()), scope.item(path.to()));
      }
    };
  }

  private List<SmtFormula> all(List<Condition> conditions, Scope scope) {
    return conditions.stream().map(condition -> of(condition, scope)).toList();
  }

  private SmtFormula iff(Condition.Iff iff, Scope scope) {
    return and(
        SmtFormulas.implies(of(iff.left(), scope), of(iff.right(), scope)),
        SmtFormulas.implies(of(iff.right(), scope), of(iff.left(), scope)));
  }

  private SmtFormula existsSet(Condition.ExistsSet exists, Scope scope) {
    SmtFormula.SetName set = new SmtFormula.SetName(exists.sort(), names++, exists.name());
    Map<Integer, SmtFormula.SetName> sets = new HashMap<>(scope.sets());
    sets.put(exists.set(), set);
    return new SmtFormula.ExistsSet(set, of(exists.body(), new Scope(scope.items(), sets)));
  }

  private SmtFormula unfold(Condition.ConstraintRef ref, Scope scope) {
    Map<Integer, ItemTerm> items = new HashMap<>();
    ref.arguments().forEach(slot -> items.put(Slot.node(items.size()), scope.item(slot)));
    return of(ref.constraint().body(), new Scope(items, Map.of()));
  }

  private SmtFormula compare(Condition.Compare compare, Scope scope) {
    measure(compare.left());
    measure(compare.right());
    Map<Integer, ItemTerm> items = new TreeMap<>();
    Conditions.mentioned(compare).forEach(slot -> items.put(slot, scope.item(slot)));
    return new SmtFormula.Compare(compare, items);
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
    long before = meter.built();
    meter.add(parts.size());
    parts.add(of(exists.body(), scope));
    List<SmtFormula> shapes = shapes(pattern, scope);
    meter.add((meter.built() - before) * (shapes.size() - 1));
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
      SmtFormula forwards = directed(scope, pattern.edgeSlot(i), edge.source(), edge.target());
      SmtFormula backwards = directed(scope, pattern.edgeSlot(i), edge.target(), edge.source());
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

  private static SmtFormula directed(Scope scope, int edge, int source, int target) {
    return and(
        same(scope.item(edge).source(), scope.item(source)),
        same(scope.item(edge).target(), scope.item(target)));
  }

  private void measure(Term term) {
    meter.add(1);
    Terms.children(term).forEach(this::measure);
  }
}
