package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.wlp.ContextGraph;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a shorter condition that every match of the context satisfies exactly when it satisfies the
 * original.
 *
 * <p>It applies the local {@link Laws}, and then simplifies each operand of a conjunction under the
 * {@link Facts} that the other operands and the enclosing ones supply. That step unfolds shared
 * subterms, so it has a fixed allowance, and leaves as it is what it cannot afford.
 */
public final class Simplifier {
  private static final int MAX_ROUNDS = 4;
  private static final long MAX_UNFOLDED = 200_000;
  private static final long ALLOWANCE = 20_000_000;

  private final SizeMeter work;
  private final ConditionInterner forms;
  private final Laws laws;
  private final Facts facts = new Facts();
  private long allowance = ALLOWANCE;

  public Simplifier(SizeMeter work) {
    this.work = work;
    forms = new ConditionInterner(work);
    laws = new Laws(forms, work);
  }

  /** Simplifies a condition over a side of a rule, or a constraint over {@link Pattern#EMPTY}. */
  public static Condition simplify(Condition condition, Pattern context) {
    return simplify(condition, context, SizeLimits.standard());
  }

  public static Condition simplify(Condition condition, Pattern context, SizeLimits limits) {
    SizeMeter work = new SizeMeter(limits);
    return Resugaring.of(new Simplifier(work).reduce(condition, ContextGraph.of(context)), work);
  }

  /** The simplified condition as one of the {@link ConditionInterner}. */
  public Condition reduce(Condition condition, ContextGraph scope) {
    Condition form = laws.normalise(condition, scope);
    for (int round = 0; round < MAX_ROUNDS && forms.summary(form).size <= MAX_UNFOLDED; round++) {
      Condition refined = refine(form, scope);
      if (forms.id(refined) == forms.id(form)) {
        break;
      }
      form = refined;
    }
    return form;
  }

  private Condition refine(Condition form, ContextGraph scope) {
    if (form instanceof Condition.Not not) {
      return forms.not(refine(not.operand(), scope));
    } else if (allowance < 0) {
      return form;
    }
    allowance -= 10 + facts.cost(form, scope);
    Boolean value = facts.valueOf(form, scope);
    if (value != null) {
      return Conditions.truth(value);
    }
    work.descend();
    Condition refined = refineChildren(form, scope);
    work.ascend();
    return refined;
  }

  private Condition refineChildren(Condition form, ContextGraph scope) {
    if (form instanceof Condition.And and) {
      return refineOperands(new ArrayList<>(and.operands()), scope);
    } else if (form instanceof Condition.Iff iff) {
      return forms.iff(refine(iff.left(), scope), refine(iff.right(), scope));
    } else if (form instanceof Condition.Exists exists) {
      Condition body = refine(exists.body(), scope.with(exists.pattern()));
      return laws.exists(exists.pattern(), body, scope);
    } else if (form instanceof Condition.ExistsSet exists) {
      return laws.existsSet(exists, refine(exists.body(), scope), scope);
    } else if (form instanceof Condition.Compare compare && facts.knowsLabelIn(compare)) {
      return forms.comparison(compare, facts::spec);
    }
    return form;
  }

  /** Replaces one operand at a time, so that two never vouch for each other. */
  private Condition refineOperands(List<Condition> operands, ContextGraph scope) {
    for (Condition operand : operands) {
      facts.assume(operand);
    }
    for (int i = operands.size() - 1; i >= 0; i--) {
      facts.retract(operands.get(i));
      operands.set(i, refine(operands.get(i), scope));
      facts.assume(operands.get(i));
      if (Conditions.is(operands.get(i), false)) {
        break;
      }
    }
    for (Condition operand : operands) {
      facts.retract(operand);
    }
    return laws.and(operands);
  }
}
