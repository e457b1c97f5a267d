package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.rule.Rule;

/**
 * The paper's L: a match that meets the dangling condition, and gives each computed term a value,
 * satisfies {@code L.of(r, c)} exactly when the comatch of its step satisfies {@code c}, a
 * condition over the right side.
 *
 * <p>An instance is L′ for one {@link DerivedRule}. The deleted items stay in scope on the left, so
 * injectivity keeps the condition's items off them.
 */
public final class L extends ConditionPass {
  private final DerivedRule rule;
  private final RuleFootprint footprint;
  private final int setDepth;

  private L(DerivedRule rule, RuleFootprint footprint, int setDepth, SizeMeter work) {
    super(work);
    this.rule = rule;
    this.footprint = footprint;
    this.setDepth = setDepth;
  }

  public static Condition of(Rule rule, Condition overRight) {
    return of(rule, overRight, SizeLimits.standard());
  }

  public static Condition of(Rule rule, Condition overRight, SizeLimits limits) {
    return of(rule, overRight, new SizeMeter(limits));
  }

  static Condition of(Rule rule, Condition overRight, SizeMeter work) {
    return new L(DerivedRule.of(rule), new RuleFootprint(rule, work), 0, work).apply(overRight);
  }

  @Override
  protected Condition rewrite(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      Pattern before = rule.before(exists.pattern());
      if (before == null) {
        return Condition.FALSE;
      }
      L inner = new L(rule.with(before, exists.pattern()), footprint, setDepth, work);
      return Conditions.exists(before, inner.apply(exists.body()));
    } else if (condition instanceof Condition.ExistsSet exists) {
      return overSet(exists);
    } else if (condition instanceof Condition.ConstraintRef use) {
      return footprint.affects(use) || namesCreated(use)
          ? apply(A.unfold(use, rule.right(), setDepth, footprint, work))
          : AtomTransforms.renamed(use, rule::origin, 0, work);
    }
    return AtomTransforms.isAtom(condition)
        ? AtomTransforms.before(condition, rule, work)
        : rewriteChildren(condition);
  }

  private Condition overSet(Condition.ExistsSet exists) {
    Condition body = new L(rule, footprint, setDepth + 1, work).apply(exists.body());
    for (int slot : rule.rule().right().slots()) {
      if (rule.right().isCreated(slot) && Slot.sort(slot) == exists.sort()) {
        body = new CreatedItemMembership(slot, exists.set(), work).apply(body);
      }
    }
    return existsSet(exists, exists.set(), body);
  }

  private boolean namesCreated(Condition.ConstraintRef use) {
    for (int argument : use.arguments()) {
      if (rule.right().isCreated(argument)) {
        return true;
      }
    }
    return false;
  }
}
