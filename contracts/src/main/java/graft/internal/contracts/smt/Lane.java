package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Look;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The edges that a path may use, and whether it must follow their direction.
 *
 * @param via the labels that it admits; all if empty
 * @param barred kept in one order, constants first, so that equal lanes are written alike
 */
record Lane(boolean directed, List<Label> via, List<Item> barred) {
  Lane {
    via = via.stream().distinct().sorted().toList();
    barred =
        barred.stream()
            .distinct()
            .sorted(
                Comparator.comparing((Item edge) -> !edge.isGround())
                    .thenComparing(edge -> edge.name().id()))
            .toList();
  }

  Lane barring(List<Item> edges) {
    return new Lane(directed, via, edges);
  }

  Lane unbarring(Item edge) {
    return barring(barred.stream().filter(other -> !other.equals(edge)).toList());
  }

  boolean isGround() {
    return barred.stream().allMatch(Item::isGround);
  }

  Formula path(Item from, Item to) {
    return new Formula.Reach(this, from, to);
  }

  Formula admits(Item edge) {
    List<Formula> parts = new ArrayList<>();
    barred.forEach(other -> parts.add(Formulas.differ(edge, other)));
    if (!via.isEmpty()) {
      parts.add(
          Formulas.or(via.stream().map(label -> Formulas.has(edge, Look.of(label))).toList()));
    }
    return Formulas.and(parts);
  }

  /** The lane admits the edge, and its ends pass the test in an order in which it may be walked. */
  Formula step(Item edge, BiFunction<Item, Item, Formula> test) {
    Formula forwards = test.apply(edge.source(), edge.target());
    return Formulas.and(
        admits(edge),
        directed ? forwards : Formulas.or(forwards, test.apply(edge.target(), edge.source())));
  }
}
