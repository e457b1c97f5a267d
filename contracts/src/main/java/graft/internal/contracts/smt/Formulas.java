package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Look;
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
final class Formulas {
  private Formulas() {}

  static Formula not(Formula operand) {
    if (operand instanceof Formula.Junction junction && junction.operands().isEmpty()) {
      return junction.all() ? Formula.FALSE : Formula.TRUE;
    }
    return operand instanceof Formula.Not not ? not.operand() : new Formula.Not(operand);
  }

  static Formula and(Formula... operands) {
    return join(true, List.of(operands));
  }

  static Formula and(List<Formula> operands) {
    return join(true, operands);
  }

  static Formula or(Formula... operands) {
    return join(false, List.of(operands));
  }

  static Formula or(List<Formula> operands) {
    return join(false, operands);
  }

  static Formula join(boolean all, List<Formula> operands) {
    List<Formula> flat = new ArrayList<>();
    for (Formula operand : operands) {
      if (operand instanceof Formula.Junction inner && inner.all() == all) {
        flat.addAll(inner.operands());
      } else if (operand instanceof Formula.Junction inner && inner.operands().isEmpty()) {
        return operand;
      } else {
        flat.add(operand);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Formula.Junction(all, flat);
  }

  static Formula implies(Formula premise, Formula conclusion) {
    return not(and(premise, not(conclusion)));
  }

  static Formula exists(List<Item.Name> variables, Formula body) {
    return variables.isEmpty() || body.equals(Formula.FALSE)
        ? body
        : new Formula.Exists(variables, body);
  }

  static Formula forall(List<Item.Name> variables, Formula body) {
    return not(exists(variables, not(body)));
  }

  static Formula same(Item left, Item right) {
    return left.equals(right) ? Formula.TRUE : new Formula.Same(left, right);
  }

  static Formula differ(Item left, Item right) {
    return not(same(left, right));
  }

  static Formula has(Item item, Look look) {
    return look.isAny() ? Formula.TRUE : new Formula.Has(item, look);
  }

  /** Compares the labels of two items of one sort. */
  static Formula labels(Item left, Relation relation, Item right) {
    int first = left.sort() == Sort.NODE ? Slot.node(0) : Slot.edge(0);
    int second = left.sort() == Sort.NODE ? Slot.node(1) : Slot.edge(1);
    return new Formula.Compare(
        new Condition.Compare(relation, new Term.LabelOf(first), new Term.LabelOf(second)),
        Map.of(first, left, second, right));
  }

  static List<Formula> children(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return List.of(not.operand());
    } else if (formula instanceof Formula.Junction junction) {
      return junction.operands();
    } else if (formula instanceof Formula.Exists exists) {
      return List.of(exists.body());
    }
    return formula instanceof Formula.ExistsSet exists ? List.of(exists.body()) : List.of();
  }

  /** The distinct subformulas of one kind, in the order of their first occurrence. */
  static <T extends Formula> List<T> all(Class<T> kind, Formula formula) {
    Set<T> found = new LinkedHashSet<>();
    collect(kind, formula, found);
    return List.copyOf(found);
  }

  private static <T extends Formula> void collect(Class<T> kind, Formula formula, Set<T> found) {
    if (kind.isInstance(formula)) {
      found.add(kind.cast(formula));
    }
    children(formula).forEach(child -> collect(kind, child, found));
  }

  /** Replaces each atom. */
  static Formula mapAtoms(Formula formula, UnaryOperator<Formula> change) {
    if (formula instanceof Formula.Not not) {
      return not(mapAtoms(not.operand(), change));
    } else if (formula instanceof Formula.Junction junction) {
      List<Formula> operands = new ArrayList<>();
      for (Formula operand : junction.operands()) {
        operands.add(mapAtoms(operand, change));
      }
      return join(junction.all(), operands);
    } else if (formula instanceof Formula.Exists exists) {
      return exists(exists.variables(), mapAtoms(exists.body(), change));
    } else if (formula instanceof Formula.ExistsSet exists) {
      return new Formula.ExistsSet(exists.set(), mapAtoms(exists.body(), change));
    }
    return change.apply(formula);
  }

  /** Replaces names that the formula does not bind by terms whose names it does not bind. */
  static Formula substitute(Formula formula, Map<Item.Name, Item> values) {
    return mapAtoms(formula, atom -> mapItems(atom, item -> substitute(item, values)));
  }

  private static Item substitute(Item item, Map<Item.Name, Item> values) {
    return item instanceof Item.End end
        ? new Item.End(substitute(end.edge(), values), end.isTarget())
        : values.getOrDefault(item.name(), item);
  }

  /** The constants, and the variables that are not bound. */
  static Set<Item.Name> free(Formula formula) {
    Set<Item.Name> free = new LinkedHashSet<>(names(formula));
    children(formula).forEach(child -> free.addAll(free(child)));
    if (formula instanceof Formula.Exists exists) {
      exists.variables().forEach(free::remove);
    }
    return free;
  }

  private static List<Item.Name> names(Formula atom) {
    Set<Item.Name> names = new LinkedHashSet<>();
    mapItems(
        atom,
        item -> {
          names.add(item.name());
          return item;
        });
    return List.copyOf(names);
  }

  private static Formula mapItems(Formula atom, UnaryOperator<Item> change) {
    if (atom instanceof Formula.Same same) {
      return same(change.apply(same.left()), change.apply(same.right()));
    } else if (atom instanceof Formula.In in) {
      return new Formula.In(
          change.apply(in.item()), in.set(), in.parameters().stream().map(change).toList());
    } else if (atom instanceof Formula.Reach reach) {
      return reach
          .lane()
          .barring(reach.lane().barred().stream().map(change).toList())
          .path(change.apply(reach.from()), change.apply(reach.to()));
    } else if (atom instanceof Formula.Has has) {
      return has(change.apply(has.item()), has.look());
    } else if (atom instanceof Formula.Compare compare) {
      Map<Integer, Item> items = new TreeMap<>(compare.items());
      items.replaceAll((slot, item) -> change.apply(item));
      return new Formula.Compare(compare.comparison(), items);
    }
    return atom;
  }
}
