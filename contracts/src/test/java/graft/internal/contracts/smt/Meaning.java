package graft.internal.contracts.smt;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.testkit.Definitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Evaluates formulas on one graph by brute force. Free constants and sets are drawn at random. */
final class Meaning {
  private final HostGraph graph;
  private final Random random;
  private final Map<ItemTerm.Name, Integer> items = new HashMap<>();
  private final Map<List<Object>, Boolean> members = new HashMap<>();

  Meaning(HostGraph graph, Random random) {
    this.graph = graph;
    this.random = random;
  }

  boolean holds(SmtFormula formula) {
    if (formula instanceof SmtFormula.Not not) {
      return !holds(not.operand());
    } else if (formula instanceof SmtFormula.Junction junction) {
      return junction.all()
          ? junction.operands().stream().allMatch(this::holds)
          : junction.operands().stream().anyMatch(this::holds);
    } else if (formula instanceof SmtFormula.Exists exists) {
      return some(exists, 0);
    } else if (formula instanceof SmtFormula.ExistsSet exists) {
      return someSet(exists);
    } else if (formula instanceof SmtFormula.Inhabited inhabited) {
      return count(inhabited.sort()) > 0;
    } else if (formula instanceof SmtFormula.Same same) {
      return value(same.left()) == value(same.right());
    } else if (formula instanceof SmtFormula.In in) {
      return members.computeIfAbsent(
          List.of(in.set(), value(in.item()), in.parameters().stream().map(this::value).toList()),
          key -> random.nextBoolean());
    } else if (formula instanceof SmtFormula.HasLabel has) {
      return has.spec().admits(graph.packed(has.item().sort(), value(has.item())));
    } else if (formula instanceof SmtFormula.Compare compare) {
      return holds(compare.comparison(), compare.items());
    }
    SmtFormula.Path path = (SmtFormula.Path) formula;
    Map<Integer, ItemTerm> slots =
        new HashMap<>(Map.of(Slot.node(0), path.from(), Slot.node(1), path.to()));
    List<Integer> barred = new ArrayList<>();
    for (ItemTerm edge : path.filter().barred()) {
      slots.put(Slot.edge(barred.size()), edge);
      barred.add(Slot.edge(barred.size()));
    }
    return holds(
        new Condition.Path(
            Slot.node(0), Slot.node(1), path.filter().directed(), path.filter().via(), barred),
        slots);
  }

  private boolean holds(Condition atom, Map<Integer, ItemTerm> slots) {
    int[] match = new int[slots.keySet().stream().reduce(0, Math::max) + 1];
    slots.forEach((slot, item) -> match[slot] = value(item));
    return Definitions.holds(graph, atom, match);
  }

  private boolean some(SmtFormula.Exists exists, int position) {
    if (position == exists.variables().size()) {
      return holds(exists.body());
    }
    ItemTerm.Name variable = exists.variables().get(position);
    assertThat(items).as("bound twice").doesNotContainKey(variable);
    boolean found = false;
    for (int item = 0; !found && item < count(variable.sort()); item++) {
      items.put(variable, item);
      found = some(exists, position + 1);
    }
    items.remove(variable);
    return found;
  }

  private boolean someSet(SmtFormula.ExistsSet exists) {
    int count = count(exists.set().sort());
    for (int bits = 0; bits < 1 << count; bits++) {
      for (int item = 0; item < count; item++) {
        members.put(List.of(exists.set(), item, List.of()), (bits >> item & 1) != 0);
      }
      if (holds(exists.body())) {
        return true;
      }
    }
    return false;
  }

  private int value(ItemTerm item) {
    if (item instanceof ItemTerm.End end) {
      return end.isTarget() ? graph.target(value(end.edge())) : graph.source(value(end.edge()));
    }
    return item.isGround()
        ? items.computeIfAbsent(item.name(), name -> random.nextInt(count(name.sort())))
        : items.get(item.name());
  }

  private int count(Sort sort) {
    return graph.items(sort).size();
  }
}
