package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;

/** Which set variables occur free in a condition. It remembers subterms by identity. */
final class FreeSets {
  private final Map<Condition, BitSet> known = new IdentityHashMap<>();

  boolean none(Condition condition) {
    return of(condition).isEmpty();
  }

  /** The numbers of the variables. Callers must not change the set. */
  BitSet of(Condition condition) {
    BitSet free = known.get(condition);
    if (free == null) {
      free = new BitSet();
      for (Condition child : Conditions.children(condition)) {
        free.or(of(child));
      }
      if (condition instanceof Condition.Member member) {
        free.set(member.set());
      } else if (condition instanceof Condition.ExistsSet exists) {
        free.clear(exists.set());
      }
      known.put(condition, free);
    }
    return free;
  }
}
