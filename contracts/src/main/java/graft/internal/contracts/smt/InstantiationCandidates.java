package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a Skolemised formula speaks of. Axioms and set quantifiers are instantiated with these. */
record InstantiationCandidates(SmtFormula formula, List<ItemTerm.Name> constants) {
  private static final int MAX_CONSTANTS = 6;
  private static final int MAX_PROPERTIES = 8;

  /** The first Skolem constants of a sort. The rule's own items come first. */
  List<ItemTerm.Name> constants(Sort sort) {
    return constants.stream().filter(name -> name.sort() == sort).limit(MAX_CONSTANTS).toList();
  }

  /** Whether a quantifier runs over the edges at this node, as the dangling condition does. */
  boolean hasQuantifiedEdges(ItemTerm node) {
    return SmtFormulas.all(SmtFormula.Same.class, formula).stream()
        .anyMatch(
            same ->
                same.left() instanceof ItemTerm.End
                    && !same.left().isGround()
                    && same.right().equals(node));
  }

  List<SmtFormula.Path> paths() {
    return SmtFormulas.all(SmtFormula.Path.class, formula);
  }

  List<PathFilter> groundFilters() {
    return paths().stream()
        .map(SmtFormula.Path::filter)
        .filter(PathFilter::isGround)
        .distinct()
        .toList();
  }

  List<Condition.Compare> comparisons() {
    return SmtFormulas.all(SmtFormula.Compare.class, formula).stream()
        .map(SmtFormula.Compare::comparison)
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

  /** The label specs, and the comparisons that read one item, as sets. */
  List<DefinableSet> properties(Sort sort) {
    ItemTerm.Name hole = new ItemTerm.Name(sort, Integer.MIN_VALUE, false);
    List<SmtFormula> tests = new ArrayList<>();
    for (SmtFormula.HasLabel has : SmtFormulas.all(SmtFormula.HasLabel.class, formula)) {
      if (has.item().sort() == sort) {
        tests.add(SmtFormulas.has(hole, has.spec()));
      }
    }
    for (SmtFormula.Compare compare : SmtFormulas.all(SmtFormula.Compare.class, formula)) {
      List<Integer> slots = List.copyOf(compare.items().keySet());
      if (slots.size() == 1 && Slot.sort(slots.get(0)) == sort) {
        tests.add(new SmtFormula.Compare(compare.comparison(), Map.of(slots.get(0), hole)));
      }
    }
    return tests.stream()
        .distinct()
        .limit(MAX_PROPERTIES)
        .<DefinableSet>map(test -> item -> SmtFormulas.substitute(test, Map.of(hole, item)))
        .toList();
  }

  /** The nodes that one of these reaches, and those that reach it, under each ground filter. */
  List<DefinableSet> cones(List<ItemTerm.Name> nodes) {
    List<DefinableSet> cones = new ArrayList<>();
    for (ItemTerm.Name node : nodes) {
      for (PathFilter filter : groundFilters()) {
        cones.add(item -> filter.path(node, item));
        if (filter.directed()) {
          cones.add(item -> filter.path(item, node));
        }
      }
    }
    return cones;
  }
}
