package graft.internal.contracts.transform;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A transformation of conditions in one context, which visits a shared subterm once. */
public abstract class ConditionPass {
  protected final SizeMeter meter;
  private final IdentityHashMap<Condition, Condition> done = new IdentityHashMap<>(4);

  protected ConditionPass(SizeMeter meter) {
    this.meter = meter;
  }

  /** The same condition without its locations. */
  public static Condition unlocated(Condition condition, SizeMeter meter) {
    return new ConditionPass(meter) {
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
      meter.add(1);
      meter.descend();
      result = rewrite(condition);
      meter.ascend();
      done.put(condition, result);
    }
    return result;
  }

  /** Applies this pass to the direct subconditions, and folds constants. */
  protected final Condition rewriteChildren(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> condition;
      case NOT -> Conditions.not(apply(((Condition.Not) condition).operand()));
      case AND -> Conditions.and(operands(((Condition.And) condition).operands(), false));
      case OR -> Conditions.or(operands(((Condition.Or) condition).operands(), true));
      case IFF -> {
        Condition.Iff iff = (Condition.Iff) condition;
        yield iff(apply(iff.left()), apply(iff.right()));
      }
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        yield Conditions.exists(exists.pattern(), apply(exists.body()));
      }
      case EXISTS_SET -> {
        Condition.ExistsSet exists = (Condition.ExistsSet) condition;
        yield existsSet(exists, exists.set(), apply(exists.body()));
      }
      case LOCATED -> apply(condition);
    };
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

  /** The equivalence, with constants folded. */
  public static Condition iff(Condition left, Condition right) {
    if (left instanceof Condition.Truth truth) {
      return truth.value() ? right : Conditions.not(right);
    }
    return right instanceof Condition.Truth ? iff(right, left) : new Condition.Iff(left, right);
  }
}
