package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.graph.ItemSet;
import java.util.BitSet;

/** What a set variable stands for while a formula is grounded. */
sealed interface SetValue {
  /** The literal, in the given problem, that says that the item is a member. */
  int literal(int item, SatProblem problem);

  /** A set that its owner is to find. To a problem that tests the owner's model, it is given. */
  record Unknown(SatProblem owner, int number) implements SetValue {
    @Override
    public int literal(int item, SatProblem problem) {
      if (problem == owner) {
        return owner.variables.member(number, item);
      }
      return contains(item) ? MembershipVariables.TRUE : MembershipVariables.FALSE;
    }

    /** Whether the model has the item in the set. An item that no clause speaks of is left out. */
    boolean contains(int item) {
      int variable = owner.variables.find(number, item);
      return variable != 0 && owner.value(2 * variable);
    }

    /** All that the model has in the set. */
    BitSet members() {
      BitSet members = new BitSet();
      for (int variable = 1; variable < owner.variables.count(); variable++) {
        if (owner.variables.set(variable) == number && owner.value(2 * variable)) {
          members.set(owner.variables.item(variable));
        }
      }
      return members;
    }
  }

  /** A set that is kept as it was, except on some free items. */
  record Partial(ItemSet kept, OrderedIntSet free, SetValue chosen) implements SetValue {
    @Override
    public int literal(int item, SatProblem problem) {
      if (free.contains(item)) {
        return chosen.literal(item, problem);
      }
      return kept.contains(item) ? MembershipVariables.TRUE : MembershipVariables.FALSE;
    }
  }

  /** A counterexample. */
  record Known(BitSet members) implements SetValue {
    @Override
    public int literal(int item, SatProblem problem) {
      return members.get(item) ? MembershipVariables.TRUE : MembershipVariables.FALSE;
    }
  }
}
