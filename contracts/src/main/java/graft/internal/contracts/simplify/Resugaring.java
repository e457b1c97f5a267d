package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes an interned condition as a person would: with "or" and "forall", and few "not". */
public final class Resugaring extends ConditionPass {
  private final IdentityHashMap<Condition, Condition> negations = new IdentityHashMap<>();

  private Resugaring(SizeMeter meter) {
    super(meter);
  }

  public static Condition of(Condition condition, SizeMeter meter) {
    return new Resugaring(meter).apply(condition);
  }

  @Override
  protected Condition rewrite(Condition condition) {
    return condition instanceof Condition.Not not
        ? negate(not.operand())
        : rewriteChildren(condition);
  }

  private Condition negate(Condition condition) {
    if (condition instanceof Condition.Not not) {
      return apply(not.operand());
    }
    Condition negation = negations.get(condition);
    if (negation == null) {
      meter.descend();
      negation = buildNegation(condition);
      meter.ascend();
      negations.put(condition, negation);
    }
    return negation;
  }

  private Condition buildNegation(Condition condition) {
    if (condition instanceof Condition.And and && hasNegation(and)) {
      List<Condition> cases = new ArrayList<>();
      for (Condition operand : and.operands()) {
        cases.add(negate(operand));
      }
      return Conditions.or(cases);
    } else if (condition instanceof Condition.Exists exists && hasNegation(exists.body())) {
      return Conditions.forall(exists.pattern(), negate(exists.body()));
    } else if (condition instanceof Condition.ExistsSet exists && hasNegation(exists.body())) {
      return Conditions.not(existsSet(exists, exists.set(), Conditions.not(negate(exists.body()))));
    }
    return Conditions.not(apply(condition));
  }

  private static boolean hasNegation(Condition condition) {
    for (Condition conjunct : ConditionInterner.conjuncts(condition)) {
      if (conjunct instanceof Condition.Not) {
        return true;
      }
    }
    return false;
  }
}
