package graft.internal.semantics.satisfaction.incremental;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.QuantifierMerging;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.satisfaction.MemoisedCondition;
import graft.internal.semantics.satisfaction.sets.WitnessKeeper;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides conditions on a graph that changes step by step, at the cost of what the steps touch. Its
 * verdicts are the evaluator's. Each condition that it is given watches the graph from its first
 * use on, so it suits neither a single question nor a graph that is replaced.
 */
public final class IncrementalEvaluator {
  private final Evaluator evaluator;
  private final Map<Condition, CompiledCondition> tracked = new IdentityHashMap<>();

  private final Map<Condition, @Nullable Condition> guards = new IdentityHashMap<>();

  private final Map<List<Object>, CompiledCondition> bySignature = new HashMap<>();

  public IncrementalEvaluator(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** A check of a closed condition. */
  public CompiledCondition closed(Condition condition) {
    CompiledCondition check = track(condition);
    return slots -> {
      try {
        return check.holds(slots);
      } catch (Overflow overflow) {
        // Whether it counts depends on the order of the search.
        return evaluator.holds(condition);
      }
    };
  }

  /** Like {@link Evaluator#compile}, with the closed parts of the condition tracked. */
  public CompiledCondition compile(Condition condition, Context context) {
    ClosedPartSplit<CompiledCondition> cases =
        cases(condition, context, rest -> evaluator.compile(rest, context));
    return slots -> cases.present().holds(slots);
  }

  /** Looks out for a match of a pattern without a context. */
  public MatchMonitor monitor(Pattern pattern, Condition filter) {
    // Once a nested pattern is drawn into the outer one, its items are anchors too.
    Condition.Exists merged =
        QuantifierMerging.of(new Condition.Exists(pattern, filter), ClosedWeakening::standsApart);
    ClosedPartSplit<MatchMonitor> cases =
        cases(
            merged.body(),
            merged.pattern().inner(),
            rest ->
                Conditions.is(rest, false)
                    ? () -> null
                    : evaluator.monitor(new MatchQuery(merged.pattern(), rest)));
    return cases.isSingle() ? cases.present() : () -> cases.present().match();
  }

  private <T> ClosedPartSplit<T> cases(
      Condition condition, Context context, Function<Condition, T> prepare) {
    return new ClosedPartSplit<>(condition, context, this::closedPart, prepare);
  }

  private @Nullable CompiledCondition closedPart(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      Condition guard = guards.computeIfAbsent(exists, unused -> ClosedWeakening.of(exists));
      return guard == null ? null : track(guard);
    }
    return condition instanceof Condition.ConstraintRef use && use.arguments().isEmpty()
        ? track(use)
        : null;
  }

  private CompiledCondition track(Condition located) {
    Condition condition = Conditions.bare(located);
    CompiledCondition check = tracked.get(condition);
    if (check == null) {
      check = translate(condition);
      tracked.put(condition, check);
    }
    return check;
  }

  private CompiledCondition translate(Condition condition) {
    if (condition instanceof Condition.Not not) {
      CompiledCondition operand = track(not.operand());
      return slots -> !operand.holds(slots);
    } else if (condition instanceof Condition.ConstraintRef use) {
      return track(use.constraint().body());
    } else if (condition instanceof Condition.Exists exists) {
      return exists.pattern().isEmpty() ? track(exists.body()) : found(exists);
    } else if (condition instanceof Condition.ExistsSet exists) {
      return new Witnessed(exists);
    } else if (Conditions.children(condition).isEmpty()) {
      return evaluator.compile(condition, Context.EMPTY);
    }
    // Shared subconditions must not be decided once for each way to them.
    return new MemoisedCondition(
        connective(condition), evaluator.graph(), MatchSearch.NO_CONTEXT, 0);
  }

  private CompiledCondition found(Condition.Exists exists) {
    List<Object> signature = ConditionSignature.of(exists);
    CompiledCondition found = signature == null ? null : bySignature.get(signature);
    if (found == null) {
      found = new Found(exists);
      if (signature != null) {
        bySignature.put(signature, found);
      }
    }
    return found;
  }

  private CompiledCondition connective(Condition condition) {
    List<Condition> parts = Conditions.children(condition);
    CompiledCondition[] operands = new CompiledCondition[parts.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = track(parts.get(i));
    }
    if (condition instanceof Condition.Iff) {
      return slots -> operands[0].holds(slots) == operands[1].holds(slots);
    }
    boolean decisive = condition instanceof Condition.Or;
    return slots -> {
      for (CompiledCondition operand : operands) {
        if (operand.holds(slots) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  /** Starts to watch only when it is first asked. */
  private final class Witnessed implements CompiledCondition {
    private final Condition.ExistsSet exists;
    private @Nullable WitnessKeeper keeper;

    Witnessed(Condition.ExistsSet exists) {
      this.exists = exists;
    }

    @Override
    public boolean holds(int[] slots) {
      if (keeper == null) {
        keeper = new WitnessKeeper(exists, evaluator);
      }
      return keeper.holds();
    }
  }

  /** Starts to watch only when it is first asked. */
  private final class Found implements CompiledCondition {
    private final Condition.Exists exists;
    private @Nullable MatchMonitor monitor;

    Found(Condition.Exists exists) {
      this.exists = exists;
    }

    @Override
    public boolean holds(int[] slots) {
      if (monitor == null) {
        monitor = monitor(exists.pattern(), exists.body());
      }
      return monitor.match() != null;
    }
  }
}
