package graft.internal.contracts.wlp;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes one of the {@link Terms} as a person would: with "or" and "forall", and few "not". */
final class Phrasing extends Pass {
  private final IdentityHashMap<Condition, Condition> denials = new IdentityHashMap<>();

  private Phrasing(Work work) {
    super(work);
  }

  static Condition of(Condition term, Work work) {
    return new Phrasing(work).apply(term);
  }

  @Override
  Condition rewrite(Condition term) {
    return term instanceof Condition.Not not ? deny(not.operand()) : rewriteChildren(term);
  }

  private Condition deny(Condition term) {
    if (term instanceof Condition.Not not) {
      return apply(not.operand());
    }
    Condition denial = denials.get(term);
    if (denial == null) {
      work.descend();
      denial = buildDenial(term);
      work.ascend();
      denials.put(term, denial);
    }
    return denial;
  }

  private Condition buildDenial(Condition term) {
    if (term instanceof Condition.And and && hasNegation(and)) {
      List<Condition> cases = new ArrayList<>();
      for (Condition operand : and.operands()) {
        cases.add(deny(operand));
      }
      return Conditions.or(cases);
    } else if (term instanceof Condition.Exists exists && hasNegation(exists.body())) {
      return Conditions.forall(exists.pattern(), deny(exists.body()));
    } else if (term instanceof Condition.ExistsSet exists && hasNegation(exists.body())) {
      return Conditions.not(existsSet(exists, exists.set(), Conditions.not(deny(exists.body()))));
    }
    return Conditions.not(apply(term));
  }

  private static boolean hasNegation(Condition term) {
    for (Condition conjunct : Terms.conjuncts(term)) {
      if (conjunct instanceof Condition.Not) {
        return true;
      }
    }
    return false;
  }
}
