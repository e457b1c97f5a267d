package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Look;
import graft.internal.semantics.graph.Sort;
import java.util.List;
import java.util.Map;

/**
 * Monadic second-order logic on graphs, with paths and attributes. Unlike in a condition, variables
 * need not differ. Side conditions and axioms are both stated in it, so tests can evaluate the very
 * axioms that Z3 is given.
 */
sealed interface Formula {
  Formula TRUE = new Junction(true, List.of());
  Formula FALSE = new Junction(false, List.of());

  /** Negation. */
  record Not(Formula operand) implements Formula {}

  /** A conjunction if {@code all}, and else a disjunction. */
  record Junction(boolean all, List<Formula> operands) implements Formula {}

  /** Some items satisfy the body. No name is bound again inside its own quantifier. */
  record Exists(List<Item.Name> variables, Formula body) implements Formula {}

  /** Some set satisfies the body. */
  record ExistsSet(SetName set, Formula body) implements Formula {}

  /** The graph has an item of this sort. */
  record Inhabited(Sort sort) implements Formula {}

  /** Equality of items. */
  record Same(Item left, Item right) implements Formula {}

  /** Membership. A Skolem set has parameters if it may depend on them. */
  record In(Item item, SetName set, List<Item> parameters) implements Formula {}

  /** A path, perhaps empty. */
  record Reach(Lane lane, Item from, Item to) implements Formula {}

  /** The item has this look. */
  record Has(Item item, Look look) implements Formula {}

  /** A comparison, with the item for each slot that it reads. */
  record Compare(Condition.Compare comparison, Map<Integer, Item> items) implements Formula {}

  /** A set variable or Skolem set; {@code written} is its name in the program. */
  record SetName(Sort sort, int id, String written) {}
}
