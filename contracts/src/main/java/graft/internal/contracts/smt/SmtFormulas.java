package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Builds formulas, folding constants, and takes them apart. */
final class SmtFormulas {
  private SmtFormulas() {}

  static SmtFormula not(SmtFormula operand) {
    if (operand instanceof SmtFormula.Junction junction && junction.operands().isEmpty()) {
      return junction.all() ? SmtFormula.FALSE : SmtFormula.TRUE;
    }
    return operand instanceof SmtFormula.Not not ? not.operand() : new SmtFormula.Not(operand);
  }

  static SmtFormula and(SmtFormula... operands) {
    return join(true, List.of(operands));
  }

  static SmtFormula and(List<SmtFormula> operands) {
    return join(true, operands);
  }

  static SmtFormula or(SmtFormula... operands) {
    return join(false, List.of(operands));
  }

  static SmtFormula or(List<SmtFormula> operands) {
    return join(false, operands);
  }

  static SmtFormula join(boolean all, List<SmtFormula> operands) {
    List<SmtFormula> flat = new ArrayList<>();
    for (SmtFormula operand : operands) {
      if (operand instanceof SmtFormula.Junction inner && inner.all() == all) {
        flat.addAll(inner.operands());
      } else if (operand instanceof SmtFormula.Junction inner && inner.operands().isEmpty()) {
        return operand;
      } else {
        flat.add(operand);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new SmtFormula.Junction(all, flat);
  }

  static SmtFormula implies(SmtFormula premise, SmtFormula conclusion) {
    return not(and(premise, not(conclusion)));
  }

  static SmtFormula exists(List<ItemTerm.Name> variables, SmtFormula body) {
    return variables.isEmpty() || body.equals(SmtFormula.FALSE)
        ? body
        : new SmtFormula.Exists(variables, body);
  }

  static SmtFormula forall(List<ItemTerm.Name> variables, SmtFormula body) {
    return not(exists(variables, not(body)));
  }

  static SmtFormula same(ItemTerm left, ItemTerm right) {
    return left.equals(right) ? SmtFormula.TRUE : new SmtFormula.Same(left, right);
  }

  static SmtFormula differ(ItemTerm left, ItemTerm right) {
    return not(same(left, right));
  }

  static SmtFormula has(ItemTerm item, LabelSpec spec) {
    return spec.isAny() ? SmtFormula.TRUE : new SmtFormula.HasLabel(item, spec);
  }

  /** Compares the labels of two items of one sort. */
  static SmtFormula labels(ItemTerm left, Relation relation, ItemTerm right) {
    int first = left.sort() == Sort.NODE ? Slot.node(0) : Slot.edge(0);
    int second = left.sort() == Sort.NODE ? Slot.node(1) : Slot.edge(1);
    return new SmtFormula.Compare(
        new Condition.Compare(relation, new Term.LabelOf(first), new Term.LabelOf(second)),
        Map.of(first, left, second, right));
  }

  static List<SmtFormula> children(SmtFormula formula) {
    if (formula instanceof SmtFormula.Not not) {
      return List.of(not.operand());
    } else if (formula instanceof SmtFormula.Junction junction) {
      return junction.operands();
    } else if (formula instanceof SmtFormula.Exists exists) {
      return List.of(exists.body());
    }
    return formula instanceof SmtFormula.ExistsSet exists ? List.of(exists.body()) : List.of();
  }

  /** The distinct subformulas of one kind, in the order of their first occurrence. */
  static <T extends SmtFormula> List<T> all(Class<T> kind, SmtFormula formula) {
    Set<T> found = new LinkedHashSet<>();
    collect(kind, formula, found);
    return List.copyOf(found);
  }

  private static <T extends SmtFormula> void collect(
      Class<T> kind, SmtFormula formula, Set<T> found) {
    if (kind.isInstance(formula)) {
      found.add(kind.cast(formula));
    }
    children(formula).forEach(child -> collect(kind, child, found));
  }

  /** Replaces each atom. */
  static SmtFormula mapAtoms(SmtFormula formula, UnaryOperator<SmtFormula> change) {
    if (formula instanceof SmtFormula.Not not) {
      return not(mapAtoms(not.operand(), change));
    } else if (formula instanceof SmtFormula.Junction junction) {
      return join(
          junction.all(), junction.operands().stream().map(one -> mapAtoms(one, change)).toList());
    } else if (formula instanceof SmtFormula.Exists exists) {
      return exists(exists.variables(), mapAtoms(exists.body(), change));
    } else if (formula instanceof SmtFormula.ExistsSet exists) {
      return new SmtFormula.ExistsSet(exists.set(), mapAtoms(exists.body(), change));
    }
    return change.apply(formula);
  }

  /** Replaces names that the formula does not bind by terms whose names it does not bind. */
  static SmtFormula substitute(SmtFormula formula, Map<ItemTerm.Name, ItemTerm> values) {
    return mapAtoms(formula, atom -> mapItems(atom, item -> substitute(item, values)));
  }

  private static ItemTerm substitute(ItemTerm item, Map<ItemTerm.Name, ItemTerm> values) {
    return item instanceof ItemTerm.End end
        ? new ItemTerm.End(substitute(end.edge(), values), end.isTarget())
        : values.getOrDefault(item.name(), item);
  }

  /** The constants, and the variables that are not bound. */
  static Set<ItemTerm.Name> free(SmtFormula formula) {
    Set<ItemTerm.Name> free = new LinkedHashSet<>();
    mapItems(
        formula,
        item -> {
          free.add(item.name());
          return item;
        });
    children(formula).forEach(child -> free.addAll(free(child)));
    if (formula instanceof SmtFormula.Exists exists) {
      exists.variables().forEach(free::remove);
    }
    return free;
  }

  private static SmtFormula mapItems(SmtFormula atom, UnaryOperator<ItemTerm> change) {
    if (atom instanceof SmtFormula.Same same) {
      return same(change.apply(same.left()), change.apply(same.right()));
    } else if (atom instanceof SmtFormula.In in) {
      return new SmtFormula.In(
          change.apply(in.item()), in.set(), in.parameters().stream().map(change).toList());
    } else if (atom instanceof SmtFormula.Path path) {
      return path.filter()
          .barring(path.filter().barred().stream().map(change).toList())
          .path(change.apply(path.from()), change.apply(path.to()));
    } else if (atom instanceof SmtFormula.HasLabel has) {
      return has(change.apply(has.item()), has.spec());
    } else if (atom instanceof SmtFormula.Compare compare) {
      Map<Integer, ItemTerm> items = new TreeMap<>(compare.items());
      items.replaceAll((slot, item) -> change.apply(item));
      return new SmtFormula.Compare(compare.comparison(), items);
    }
    return atom;
  }
}
