package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a Skolemised formula speaks of. Axioms and set quantifiers are instantiated with these. */
final class Vocabulary {
  private static final int MAX_CONSTANTS = 6;
  private static final int MAX_PROPERTIES = 8;

  private final Formula formula;
  private final List<Item.Name> constants;

  Vocabulary(Formula formula, List<Item.Name> constants) {
    this.formula = formula;
    this.constants = List.copyOf(constants);
  }

  /** The first Skolem constants of a sort. The rule's own items come first. */
  List<Item.Name> constants(Sort sort) {
    return constants.stream().filter(name -> name.sort() == sort).limit(MAX_CONSTANTS).toList();
  }

  /** Whether a quantifier runs over the edges at this node, as the dangling condition does. */
  boolean hasItsEdgesExamined(Item node) {
    return Formulas.all(Formula.Same.class, formula).stream()
        .anyMatch(
            same ->
                same.left() instanceof Item.End
                    && !same.left().isGround()
                    && same.right().equals(node));
  }

  List<Formula.Reach> paths() {
    return Formulas.all(Formula.Reach.class, formula);
  }

  List<Lane> groundLanes() {
    return paths().stream().map(Formula.Reach::lane).filter(Lane::isGround).distinct().toList();
  }

  List<Condition.Compare> comparisons() {
    return Formulas.all(Formula.Compare.class, formula).stream()
        .map(Formula.Compare::comparison)
        .toList();
  }

  /** Whether the labels of items of this sort are compared by size. */
  boolean orders(Sort sort) {
    return comparisons().stream()
        .filter(
            compare ->
                compare.relation().isOrder()
                    || Terms.givesInteger(compare.left())
                    || Terms.givesInteger(compare.right()))
        .flatMap(compare -> Terms.leaves(compare.left(), compare.right()).stream())
        .anyMatch(leaf -> leaf instanceof Term.LabelOf label && Slot.sort(label.item()) == sort);
  }

  /** The looks, and the comparisons that read one item, as sets. */
  List<Subset> properties(Sort sort) {
    Item.Name hole = new Item.Name(sort, Integer.MIN_VALUE, false);
    Stream<Formula> looks =
        Formulas.all(Formula.Has.class, formula).stream()
            .filter(has -> has.item().sort() == sort)
            .map(has -> Formulas.has(hole, has.look()));
    Stream<Formula> tests =
        Formulas.all(Formula.Compare.class, formula).stream()
            .filter(compare -> compare.items().size() == 1)
            .flatMap(
                compare ->
                    compare.items().keySet().stream()
                        .filter(slot -> Slot.sort(slot) == sort)
                        .map(
                            slot -> new Formula.Compare(compare.comparison(), Map.of(slot, hole))));
    return Stream.concat(looks, tests)
        .distinct()
        .limit(MAX_PROPERTIES)
        .<Subset>map(test -> item -> Formulas.substitute(test, Map.of(hole, item)))
        .toList();
  }

  /** The nodes that one of these reaches, and those that reach it, on each ground lane. */
  List<Subset> cones(List<Item.Name> nodes) {
    List<Subset> cones = new ArrayList<>();
    for (Item.Name node : nodes) {
      for (Lane lane : groundLanes()) {
        cones.add(item -> lane.path(node, item));
        if (lane.directed()) {
          cones.add(item -> lane.path(item, node));
        }
      }
    }
    return cones;
  }
}
