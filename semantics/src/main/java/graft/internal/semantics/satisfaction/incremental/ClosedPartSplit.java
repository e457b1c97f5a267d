package graft.internal.semantics.satisfaction.incremental;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Splits a condition in a context by the truth of its closed parts, which are tracked by
 * themselves. Those are the uses of constraints without arguments, and the {@link ClosedWeakening}
 * of its quantifiers. What is left in each case is prepared when that case first comes about.
 */
final class ClosedPartSplit<T> {
  private static final int MOST_PARTS = 62;
  private static final int MOST_CASES = 16;

  /** The key of the case in which nothing is known. */
  private static final long UNSPLIT = -1;

  private final Condition whole;
  private final Function<Condition, T> prepare;
  private final Map<Condition, Integer> positions = new IdentityHashMap<>();
  private final List<CompiledCondition> parts = new ArrayList<>();
  private final Map<Long, T> prepared = new HashMap<>();
  private long lastKey;
  private @Nullable T last;

  ClosedPartSplit(
      Condition whole,
      Context context,
      Function<Condition, @Nullable CompiledCondition> track,
      Function<Condition, T> prepare) {
    this.whole = whole;
    this.prepare = prepare;
    if (context.width() > 0) {
      collect(whole, track, Collections.newSetFromMap(new IdentityHashMap<>()));
    }
  }

  boolean isSingle() {
    return parts.isEmpty();
  }

  /** What is left of the condition on the present graph. */
  T present() {
    long key = key();
    if (last == null || key != lastKey) {
      long used = prepared.size() < MOST_CASES || prepared.containsKey(key) ? key : UNSPLIT;
      T known = prepared.get(used);
      if (known == null) {
        known = prepare.apply(used == UNSPLIT ? whole : rest(whole, used, new IdentityHashMap<>()));
        prepared.put(used, known);
      }
      last = known;
      lastKey = key;
    }
    return last;
  }

  private long key() {
    long key = 0;
    try {
      for (int i = 0; i < parts.size(); i++) {
        key |= parts.get(i).holds(MatchSearch.NO_CONTEXT) ? 1L << i : 0;
      }
    } catch (Overflow overflow) {
      // The whole condition may never need that part.
      return UNSPLIT;
    }
    return parts.isEmpty() ? UNSPLIT : key;
  }

  private void collect(
      Condition condition,
      Function<Condition, @Nullable CompiledCondition> track,
      Set<Condition> seen) {
    if (!seen.add(condition) || parts.size() == MOST_PARTS) {
      return;
    }
    CompiledCondition part = track.apply(condition);
    if (part != null) {
      positions.put(condition, parts.size());
      parts.add(part);
    }
    for (Condition child : Conditions.children(condition)) {
      collect(child, track, seen);
    }
  }

  private Condition rest(Condition condition, long key, Map<Condition, Condition> done) {
    Integer position = positions.get(condition);
    if (position != null && (key >> position & 1) == 0) {
      return Condition.FALSE;
    } else if (position != null && condition instanceof Condition.ConstraintRef) {
      return Condition.TRUE;
    }
    Condition known = done.get(condition);
    if (known == null) {
      List<Condition> children = new ArrayList<>();
      for (Condition child : Conditions.children(condition)) {
        children.add(rest(child, key, done));
      }
      known = withChildren(condition, children);
      done.put(condition, known);
    }
    return known;
  }

  private static Condition withChildren(Condition condition, List<Condition> children) {
    return switch (condition.kind()) {
      case NOT -> Conditions.not(children.get(0));
      case AND -> Conditions.and(children);
      case OR -> Conditions.or(children);
      case IFF -> new Condition.Iff(children.get(0), children.get(1));
      case EXISTS -> Conditions.exists(((Condition.Exists) condition).pattern(), children.get(0));
      case EXISTS_SET -> {
        Condition.ExistsSet set = (Condition.ExistsSet) condition;
        yield new Condition.ExistsSet(set.set(), set.sort(), set.name(), children.get(0));
      }
      case LOCATED -> children.get(0);
      case TRUTH, MEMBER, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> condition;
    };
  }
}
