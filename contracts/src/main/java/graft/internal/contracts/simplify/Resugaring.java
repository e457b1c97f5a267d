package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.wlp.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Writes one of the {@link ConditionInterner} as a person would: with "or" and "forall", and few
 * "not".
 */
public final class Resugaring extends ConditionPass {
  private final IdentityHashMap<Condition, Condition> denials = new IdentityHashMap<>();

  private Resugaring(SizeMeter work) {
    super(work);
  }

  public static Condition of(Condition form, SizeMeter work) {
    return new Resugaring(work).apply(form);
  }

  @Override
  protected Condition rewrite(Condition form) {
    return form instanceof Condition.Not not ? deny(not.operand()) : rewriteChildren(form);
  }

  private Condition deny(Condition form) {
    if (form instanceof Condition.Not not) {
      return apply(not.operand());
    }
    Condition denial = denials.get(form);
    if (denial == null) {
      work.descend();
      denial = buildDenial(form);
      work.ascend();
      denials.put(form, denial);
    }
    return denial;
  }

  private Condition buildDenial(Condition form) {
    if (form instanceof Condition.And and && hasNegation(and)) {
      List<Condition> cases = new ArrayList<>();
      for (Condition operand : and.operands()) {
        cases.add(deny(operand));
      }
      return Conditions.or(cases);
    } else if (form instanceof Condition.Exists exists && hasNegation(exists.body())) {
      return Conditions.forall(exists.pattern(), deny(exists.body()));
    } else if (form instanceof Condition.ExistsSet exists && hasNegation(exists.body())) {
      return Conditions.not(existsSet(exists, exists.set(), Conditions.not(deny(exists.body()))));
    }
    return Conditions.not(apply(form));
  }

  private static boolean hasNegation(Condition form) {
    for (Condition conjunct : ConditionInterner.conjuncts(form)) {
      if (conjunct instanceof Condition.Not) {
        return true;
      }
    }
    return false;
  }
}
