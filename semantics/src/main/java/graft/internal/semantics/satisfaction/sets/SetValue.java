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
      return owner.contains(number, item) ? MembershipVariables.TRUE : MembershipVariables.FALSE;
    }

    boolean contains(int item) {
      return owner.contains(number, item);
    }

    BitSet members() {
      return owner.members(number);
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
