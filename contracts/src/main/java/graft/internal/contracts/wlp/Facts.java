package graft.internal.contracts.wlp;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Look;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms that may be assumed at a place in a condition, and what follows from them. */
final class Facts {
  private final IdentityHashMap<Condition, Integer> holding = new IdentityHashMap<>();
  private final IdentityHashMap<Condition, Integer> failing = new IdentityHashMap<>();
  private final List<Condition.Has> looks = new ArrayList<>();
  private final List<Condition.Reach> paths = new ArrayList<>();
  private final List<Condition.Reach> absentPaths = new ArrayList<>();
  private final List<Condition.Exists> matches = new ArrayList<>();
  private final List<Condition.Exists> absentMatches = new ArrayList<>();

  void assume(Condition term) {
    update(term, 1);
  }

  void retract(Condition term) {
    update(term, -1);
  }

  /** Roughly how many steps {@link #valueOf} takes. */
  long cost(Condition term, Scope scope) {
    if (term instanceof Condition.Reach) {
      return (1L + absentPaths.size()) * (paths.size() + scope.edgeCount());
    } else if (term instanceof Condition.Exists) {
      return ((long) matches.size() + absentMatches.size()) * scope.context().width();
    }
    return looks.size();
  }

  /** The value of a term that is not a negation, or null if the facts leave it open. */
  @Nullable Boolean valueOf(Condition term, Scope scope) {
    if (holding.containsKey(term) || failing.containsKey(term)) {
      return holding.containsKey(term);
    } else if (term instanceof Condition.Has has) {
      return decide(has);
    } else if (term instanceof Condition.Reach reach) {
      return decide(reach, scope);
    }
    return term instanceof Condition.Exists exists ? decide(exists, scope) : null;
  }

  private @Nullable Boolean decide(Condition.Has has) {
    Look known = Look.ANY;
    for (Condition.Has fact : looks) {
      if (fact.item() == has.item()) {
        known = Looks.over(fact.look(), known);
      }
    }
    return Atoms.reduced(has, known) instanceof Condition.Truth truth ? truth.value() : null;
  }

  private @Nullable Boolean decide(Condition.Reach reach, Scope scope) {
    if (Reachability.connects(reach.from(), reach.to(), reach, scope, paths)) {
      return true;
    }
    for (Condition.Reach absent : absentPaths) {
      if (Reachability.wouldGive(reach, absent, scope, paths)) {
        return false;
      }
    }
    return null;
  }

  private @Nullable Boolean decide(Condition.Exists exists, Scope scope) {
    Scope inner = scope.with(exists.pattern());
    for (Condition.Exists absent : absentMatches) {
      if (Embedding.isFound(absent.pattern(), inner)) {
        return false;
      }
    }
    if (Conditions.is(exists.body(), true)) {
      for (Condition.Exists fact : matches) {
        // A match that was found further out may have used what has been bound since.
        Context context = fact.pattern().context();
        if (context.nodes() == scope.nodeCount()
            && context.edges() == scope.edgeCount()
            && Embedding.isFound(exists.pattern(), scope.with(fact.pattern()))) {
          return true;
        }
      }
    }
    return null;
  }

  private void update(Condition term, int change) {
    for (Condition literal : Terms.conjuncts(term)) {
      boolean holds = !(literal instanceof Condition.Not);
      Condition core = holds ? literal : Conditions.not(literal);
      IdentityHashMap<Condition, Integer> counts = holds ? holding : failing;
      if (counts.merge(core, change, Integer::sum) == 0) {
        counts.remove(core);
      }
      if (core instanceof Condition.Has has && holds) {
        update(looks, has, change);
      } else if (core instanceof Condition.Reach reach) {
        update(holds ? paths : absentPaths, reach, change);
      } else if (core instanceof Condition.Exists exists
          && (holds || Conditions.is(exists.body(), true))) {
        update(holds ? matches : absentMatches, exists, change);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal terms are one object, and equals would unfold it.
  private static <T extends Condition> void update(List<T> facts, T fact, int change) {
    if (change > 0) {
      facts.add(fact);
      return;
    }
    int index = facts.size() - 1;
    while (facts.get(index) != fact) {
      index--;
    }
    facts.remove(index);
  }
}
