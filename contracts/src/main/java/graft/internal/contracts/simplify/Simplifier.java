package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a shorter condition that every match of the context satisfies exactly when it satisfies the
 * original.
 *
 * <p>It applies the {@link LocalLaws}, and then simplifies each operand of a conjunction under the
 * {@link AssumedFacts} that the other operands and the enclosing ones supply. That step unfolds
 * shared subterms, so it has a fixed allowance, and leaves as it is what it cannot afford.
 */
public final class Simplifier {
  private static final int MAX_ROUNDS = 4;
  private static final long MAX_UNFOLDED = 200_000;
  private static final long ALLOWANCE = 20_000_000;

  private final SizeMeter meter;
  private final ConditionInterner interner;
  private final LocalLaws laws;
  private final AssumedFacts facts = new AssumedFacts();
  private long allowance = ALLOWANCE;

  public Simplifier(SizeMeter meter) {
    this.meter = meter;
    interner = new ConditionInterner(meter);
    laws = new LocalLaws(interner, meter);
  }

  /** Simplifies a condition over a side of a rule, or a constraint over {@link Pattern#EMPTY}. */
  public static Condition simplify(Condition condition, Pattern context, SizeLimits limits) {
    SizeMeter meter = new SizeMeter(limits);
    return Resugaring.of(new Simplifier(meter).reduce(condition, ContextGraph.of(context)), meter);
  }

  /**
   * The simplified condition as the {@link ConditionInterner} writes it, before {@link Resugaring}.
   */
  public Condition reduce(Condition condition, ContextGraph context) {
    Condition current = laws.normalise(condition, context);
    for (int i = 0; i < MAX_ROUNDS && interner.summary(current).size <= MAX_UNFOLDED; i++) {
      Condition refined = refine(current, context);
      if (interner.id(refined) == interner.id(current)) {
        break;
      }
      current = refined;
    }
    return current;
  }

  private Condition refine(Condition condition, ContextGraph context) {
    if (condition instanceof Condition.Not not) {
      return interner.not(refine(not.operand(), context));
    } else if (allowance < 0) {
      return condition;
    }
    allowance -= 10 + facts.cost(condition, context);
    Boolean value = facts.valueOf(condition, context);
    if (value != null) {
      return Conditions.truth(value);
    }
    meter.descend();
    Condition refined = refineChildren(condition, context);
    meter.ascend();
    return refined;
  }

  private Condition refineChildren(Condition condition, ContextGraph context) {
    return switch (condition.kind()) {
      case TRUTH, MEMBER, PATH, HAS_LABEL, DIRECTED, CONSTRAINT_REF -> condition;
      case AND -> refineOperands(new ArrayList<>(((Condition.And) condition).operands()), context);
      case IFF -> {
        Condition.Iff iff = (Condition.Iff) condition;
        yield interner.iff(refine(iff.left(), context), refine(iff.right(), context));
      }
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        Condition body = refine(exists.body(), context.with(exists.pattern()));
        yield laws.exists(exists.pattern(), body, context);
      }
      case EXISTS_SET -> {
        Condition.ExistsSet exists = (Condition.ExistsSet) condition;
        yield laws.existsSet(exists, refine(exists.body(), context), context);
      }
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        yield facts.knowsLabelIn(compare) ? interner.comparison(compare, facts::spec) : condition;
      }
      case NOT, OR, LOCATED -> throw new IllegalArgumentException("unexpected " + condition.kind());
    };
  }

  /** Replaces one operand at a time, so that two never vouch for each other. */
  private Condition refineOperands(List<Condition> operands, ContextGraph context) {
    for (Condition operand : operands) {
      facts.assume(operand);
    }
    for (int i = operands.size() - 1; i >= 0; i--) {
      facts.retract(operands.get(i));
      operands.set(i, refine(operands.get(i), context));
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
