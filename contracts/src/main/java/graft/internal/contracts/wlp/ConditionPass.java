package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A transformation of conditions in one context, which visits a shared subterm once. */
public abstract class ConditionPass {
  public final SizeMeter work;
  private final IdentityHashMap<Condition, Condition> done = new IdentityHashMap<>(4);

  public ConditionPass(SizeMeter work) {
    this.work = work;
  }

  /** The same condition without its locations. */
  public static Condition unlocated(Condition condition, SizeMeter work) {
    return new ConditionPass(work) {
      @Override
      protected Condition rewrite(Condition bare) {
        return rewriteChildren(bare);
      }
    }.apply(condition);
  }

  /** Transforms a condition that is not an {@link Condition.Located}. */
  protected abstract Condition rewrite(Condition condition);

  public final Condition apply(Condition located) {
    Condition condition = Conditions.bare(located);
    Condition result = done.get(condition);
    if (result == null) {
      work.add(1);
      work.descend();
      result = rewrite(condition);
      work.ascend();
      done.put(condition, result);
    }
    return result;
  }

  /** Applies this pass to the direct subconditions, and folds constants. */
  public final Condition rewriteChildren(Condition condition) {
    if (condition instanceof Condition.Not not) {
      return Conditions.not(apply(not.operand()));
    } else if (condition instanceof Condition.And and) {
      return Conditions.and(operands(and.operands(), false));
    } else if (condition instanceof Condition.Or or) {
      return Conditions.or(operands(or.operands(), true));
    } else if (condition instanceof Condition.Iff iff) {
      return iff(apply(iff.left()), apply(iff.right()));
    } else if (condition instanceof Condition.Exists exists) {
      return Conditions.exists(exists.pattern(), apply(exists.body()));
    } else if (condition instanceof Condition.ExistsSet exists) {
      return existsSet(exists, exists.set(), apply(exists.body()));
    }
    return condition;
  }

  /** The quantifier with another number and body. */
  public static Condition existsSet(Condition.ExistsSet quantifier, int set, Condition body) {
    return body instanceof Condition.Truth
        ? body
        : new Condition.ExistsSet(set, quantifier.sort(), quantifier.name(), body);
  }

  private List<Condition> operands(List<Condition> operands, boolean decisive) {
    List<Condition> results = new ArrayList<>();
    for (Condition operand : operands) {
      Condition result = apply(operand);
      if (Conditions.is(result, decisive)) {
        return List.of(result);
      }
      results.add(result);
    }
    return results;
  }

  private static Condition iff(Condition left, Condition right) {
    if (left instanceof Condition.Truth truth) {
      return truth.value() ? right : Conditions.not(right);
    }
    return right instanceof Condition.Truth ? iff(right, left) : new Condition.Iff(left, right);
  }
}
