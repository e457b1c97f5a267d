package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Turns a condition that leaves open whether one created item is in one set into the condition that
 * one of the two answers satisfies it.
 *
 * <p>Done for each created item in turn, this is the paper's disjunction over membership sets. The
 * split is pushed inward, so only the parts that ask the question both ways are written twice.
 */
final class CreatedItemMembership extends ConditionPass {
  private static final int POSITIVE = 1;
  private static final int NEGATIVE = 2;
  private static final int BOTH = POSITIVE | NEGATIVE;

  private final int item;
  private final int set;
  private final IdentityHashMap<Condition, Integer> polarities = new IdentityHashMap<>();
  private final ConditionPass inside;
  private final ConditionPass outside;

  CreatedItemMembership(int rightSlot, int set, SizeMeter meter) {
    super(meter);
    item = ~rightSlot;
    this.set = set;
    inside = new Answer(true, meter);
    outside = new Answer(false, meter);
  }

  /** The open question. The item has no slot on the left, so it stands there as a negative one. */
  static Condition undecided(int rightSlot, int set) {
    return new Condition.Member(~rightSlot, set);
  }

  @Override
  protected Condition rewrite(Condition condition) {
    int polarity = polarity(condition);
    if (polarity != BOTH) {
      return (polarity == POSITIVE ? inside : outside).apply(condition);
    } else if (condition instanceof Condition.Exists || condition instanceof Condition.ExistsSet) {
      return rewriteChildren(condition);
    }
    List<Condition> excluded = Conditions.conjuncts(Conditions.not(condition));
    if (excluded.size() > 1) {
      List<Condition> cases = new ArrayList<>();
      for (Condition negated : excluded) {
        cases.add(apply(Conditions.not(negated)));
      }
      return Conditions.or(cases);
    }
    List<Condition> parts = new ArrayList<>();
    List<Condition> asking = new ArrayList<>();
    for (Condition conjunct : Conditions.conjuncts(condition)) {
      (polarity(conjunct) == 0 ? parts : asking).add(conjunct);
    }
    Condition open = Conditions.and(asking);
    parts.add(
        asking.size() == 1 && !parts.isEmpty()
            ? apply(open)
            : Conditions.or(inside.apply(open), outside.apply(open)));
    return Conditions.and(parts);
  }

  private int polarity(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> 0;
      case MEMBER -> {
        Condition.Member member = (Condition.Member) condition;
        yield member.item() == item && member.set() == set ? POSITIVE : 0;
      }
      case AND, OR, EXISTS, EXISTS_SET, LOCATED -> polarityOfChildren(condition);
      case IFF -> polarityOfChildren(condition) == 0 ? 0 : BOTH;
      case NOT -> {
        int polarity = polarityOfChildren(condition);
        yield polarity == 0 || polarity == BOTH ? polarity : polarity ^ BOTH;
      }
    };
  }

  private int polarityOfChildren(Condition condition) {
    Integer known = polarities.get(condition);
    if (known != null) {
      return known;
    }
    meter.descend();
    int polarity = 0;
    for (Condition child : Conditions.children(condition)) {
      polarity |= polarity(child);
    }
    meter.ascend();
    polarities.put(condition, polarity);
    return polarity;
  }

  /** Puts one answer in place of the question. */
  private final class Answer extends ConditionPass {
    private final boolean value;

    Answer(boolean value, SizeMeter meter) {
      super(meter);
      this.value = value;
    }

    @Override
    protected Condition rewrite(Condition condition) {
      if (polarity(condition) == 0) {
        return condition;
      }
      return condition instanceof Condition.Member
          ? Conditions.truth(value)
          : this.rewriteChildren(condition);
    }
  }
}
