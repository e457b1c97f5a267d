package graft.internal.contracts.monitor;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.TooLarge;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.rule.Rule;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Computes each precondition once, when it is first needed. Safe for several threads. */
final class PreconditionCache {
  /** The subconditions and overlaps that one construction may build. */
  static final long SIZE_LIMIT = 200_000;

  private final SimplifiedConstructions calculus;
  private final Map<Rule, Map<Condition, Lazy>> steps = new IdentityHashMap<>();
  private final Map<Rule, Map<Condition, Lazy>> pres = new IdentityHashMap<>();
  private final Map<Rule, Lazy> apps = new IdentityHashMap<>();

  /** A condition that is built on demand. */
  static final class Lazy {
    private final Function<SizeLimits, @Nullable Condition> construction;
    private volatile boolean tried;
    private @Nullable Condition condition;

    private Lazy(Function<SizeLimits, @Nullable Condition> construction) {
      this.construction = construction;
    }

    /** The condition, or null if it passes the size limit. */
    @Nullable Condition get(Budget budget) {
      if (!tried) {
        build(budget);
      }
      return condition;
    }

    private synchronized void build(Budget budget) {
      try {
        condition = tried ? condition : construction.apply(new SizeLimits(budget, SIZE_LIMIT));
      } catch (TooLarge tooLarge) {
        condition = null;
      }
      tried = true;
    }
  }

  PreconditionCache(SimplifiedConstructions calculus) {
    this.calculus = calculus;
  }

  synchronized Lazy step(Rule rule, Condition post) {
    return steps
        .computeIfAbsent(rule, unused -> new IdentityHashMap<>())
        .computeIfAbsent(post, unused -> new Lazy(limits -> calculus.step(rule, post, limits)));
  }

  synchronized Lazy pre(Rule rule, Condition post) {
    return pres.computeIfAbsent(rule, unused -> new IdentityHashMap<>())
        .computeIfAbsent(post, unused -> new Lazy(limits -> calculus.pre(rule, post, limits)));
  }

  synchronized Lazy app(Rule rule) {
    return apps.computeIfAbsent(rule, unused -> new Lazy(limits -> calculus.app(rule, limits)));
  }

  /** Holds of the applicable matches whose result breaks {@code post}. A run needs it only once. */
  Lazy breaks(Rule rule, Condition post) {
    Lazy step = step(rule, post);
    return new Lazy(
        limits -> {
          Condition keeps = step.get(limits.budget());
          return keeps == null
              ? null
              : Conditions.and(calculus.applicable(rule, limits), Conditions.not(keeps));
        });
  }
}
