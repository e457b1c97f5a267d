package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;

/** Which set variables occur free in a condition. It remembers subterms by identity. */
final class FreeSetVariables {
  private final Map<Condition, BitSet> known = new IdentityHashMap<>();

  boolean none(Condition condition) {
    return of(condition).isEmpty();
  }

  /** The numbers of the variables. Callers must not change the set. */
  BitSet of(Condition condition) {
    BitSet free = known.get(condition);
    if (free == null) {
      free = collect(condition);
      known.put(condition, free);
    }
    return free;
  }

  private BitSet collect(Condition condition) {
    BitSet free = new BitSet();
    for (Condition child : Conditions.children(condition)) {
      free.or(of(child));
    }
    return switch (condition.kind()) {
      case NOT, AND, OR, IFF, EXISTS, LOCATED -> free;
      case TRUTH, PATH, HAS_LABEL, DIRECTED, COMPARE, CONSTRAINT_REF -> free;
      case MEMBER -> {
        free.set(((Condition.Member) condition).set());
        yield free;
      }
      case EXISTS_SET -> {
        free.clear(((Condition.ExistsSet) condition).set());
        yield free;
      }
    };
  }
}
