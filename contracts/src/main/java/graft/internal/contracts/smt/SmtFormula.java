package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Sort;
import java.util.List;
import java.util.Map;

/**
 * Monadic second-order logic on graphs, with paths and attributes. Unlike in a condition, variables
 * need not differ. Side conditions and axioms are both stated in it, so tests can evaluate the very
 * axioms that Z3 is given.
 */
sealed interface SmtFormula {
  SmtFormula TRUE = new Junction(true, List.of());
  SmtFormula FALSE = new Junction(false, List.of());

  /** Negation. */
  record Not(SmtFormula operand) implements SmtFormula {}

  /** A conjunction if {@code all}, and else a disjunction. */
  record Junction(boolean all, List<SmtFormula> operands) implements SmtFormula {}

  /** Some items satisfy the body. No name is bound again inside its own quantifier. */
  record Exists(List<ItemTerm.Name> variables, SmtFormula body) implements SmtFormula {}

  /** Some set satisfies the body. */
  record ExistsSet(SetName set, SmtFormula body) implements SmtFormula {}

  /** The graph has an item of this sort. */
  record Inhabited(Sort sort) implements SmtFormula {}

  /** Equality of items. */
  record Same(ItemTerm left, ItemTerm right) implements SmtFormula {}

  /** Membership. A Skolem set has parameters if it may depend on them. */
  record In(ItemTerm item, SetName set, List<ItemTerm> parameters) implements SmtFormula {}

  /** A path, perhaps empty. */
  record Path(PathFilter filter, ItemTerm from, ItemTerm to) implements SmtFormula {}

  /** The item has the label, mark and root flag that the spec gives. */
  record HasLabel(ItemTerm item, LabelSpec spec) implements SmtFormula {}

  /** A comparison, with the item for each slot that it reads. */
  record Compare(Condition.Compare comparison, Map<Integer, ItemTerm> items)
      implements SmtFormula {}

  /** A set variable or Skolem set; {@code written} is its name in the program. */
  record SetName(Sort sort, int id, String written) {}
}
