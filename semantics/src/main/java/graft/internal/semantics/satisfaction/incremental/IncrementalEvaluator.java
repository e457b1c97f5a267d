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
import graft.internal.semantics.satisfaction.sets.IncrementalSetQuantifier;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides conditions on a graph that changes step by step, at the cost of what the steps touch. Its
 * verdicts are the evaluator's. Each condition that it is given watches the graph from its first
 * use on, so it suits neither a single question nor a graph that is replaced.
 */
public final class IncrementalEvaluator {
  private final Evaluator evaluator;
  private final Map<Condition, CompiledCondition> tracked = new IdentityHashMap<>();
  private final Map<Condition, @Nullable Condition> weakenings = new IdentityHashMap<>();
  private final Map<List<Object>, CompiledCondition> bySignature = new HashMap<>();

  public IncrementalEvaluator(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Compiles a closed condition. */
  public CompiledCondition closed(Condition condition) {
    CompiledCondition compiled = track(condition);
    return slots -> {
      try {
        return compiled.holds(slots);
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

  /** Watches for a match of a pattern without a context. */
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
      Condition weakening =
          weakenings.computeIfAbsent(exists, unused -> ClosedWeakening.of(exists));
      return weakening == null ? null : track(weakening);
    }
    return condition instanceof Condition.ConstraintRef use && use.arguments().isEmpty()
        ? track(use)
        : null;
  }

  private CompiledCondition track(Condition located) {
    Condition condition = Conditions.bare(located);
    CompiledCondition compiled = tracked.get(condition);
    if (compiled == null) {
      compiled = translate(condition);
      tracked.put(condition, compiled);
    }
    return compiled;
  }

  private CompiledCondition translate(Condition condition) {
    return switch (condition.kind()) {
      case NOT -> {
        CompiledCondition operand = track(((Condition.Not) condition).operand());
        yield slots -> !operand.holds(slots);
      }
      // Shared subconditions must not be decided once for each way to them.
      case AND, OR, IFF ->
          new MemoisedCondition(connective(condition), evaluator.graph(), MatchSearch.NO_CONTEXT);
      case EXISTS -> exists((Condition.Exists) condition);
      case EXISTS_SET ->
          new Lazy(() -> new IncrementalSetQuantifier((Condition.ExistsSet) condition, evaluator));
      case CONSTRAINT_REF -> track(((Condition.ConstraintRef) condition).constraint().body());
      case LOCATED -> track(Conditions.bare(condition));
      case TRUTH, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE ->
          evaluator.compile(condition, Context.EMPTY);
    };
  }

  private CompiledCondition exists(Condition.Exists exists) {
    if (exists.pattern().isEmpty()) {
      return track(exists.body());
    }
    CompiledCondition fresh = new Lazy(() -> hasMatch(monitor(exists.pattern(), exists.body())));
    List<Object> signature = ConditionSignature.of(exists);
    CompiledCondition known = signature == null ? null : bySignature.putIfAbsent(signature, fresh);
    return known == null ? fresh : known;
  }

  private static CompiledCondition hasMatch(MatchMonitor monitor) {
    return slots -> monitor.match() != null;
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

  /** Is made, and so starts to watch the graph, only when it is first asked. */
  private static final class Lazy implements CompiledCondition {
    private final Supplier<CompiledCondition> factory;
    private @Nullable CompiledCondition made;

    Lazy(Supplier<CompiledCondition> factory) {
      this.factory = factory;
    }

    @Override
    public boolean holds(int[] slots) {
      if (made == null) {
        made = factory.get();
      }
      return made.holds(slots);
    }
  }
}
