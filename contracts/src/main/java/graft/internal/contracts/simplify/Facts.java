package graft.internal.contracts.simplify;

import graft.internal.contracts.wlp.AtomTransforms;
import graft.internal.contracts.wlp.ContextGraph;
import graft.internal.contracts.wlp.LabelSpecs;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms that may be assumed at a place in a condition, and what follows from them. */
final class Facts {
  private final IdentityHashMap<Condition, Integer> holding = new IdentityHashMap<>();
  private final IdentityHashMap<Condition, Integer> failing = new IdentityHashMap<>();
  private final List<Condition.HasLabel> specs = new ArrayList<>();
  private final List<Condition.Path> paths = new ArrayList<>();
  private final List<Condition.Path> absentPaths = new ArrayList<>();
  private final List<Condition.Exists> matches = new ArrayList<>();
  private final List<Condition.Exists> absentMatches = new ArrayList<>();

  private final TermFacts comparisons = new TermFacts();

  void assume(Condition form) {
    update(form, 1);
  }

  void retract(Condition form) {
    update(form, -1);
  }

  /** Roughly how many steps {@link #valueOf} takes. */
  long cost(Condition form, ContextGraph scope) {
    if (form instanceof Condition.Path) {
      return (1L + absentPaths.size()) * (paths.size() + scope.edgeCount());
    } else if (form instanceof Condition.Exists) {
      return ((long) matches.size() + absentMatches.size()) * scope.context().width();
    } else if (form instanceof Condition.Compare) {
      return specs.size() + 8L * comparisons.size();
    }
    return specs.size();
  }

  /** The value of a form that is not a negation, or null if the facts leave it open. */
  @Nullable Boolean valueOf(Condition form, ContextGraph scope) {
    if (holding.containsKey(form) || failing.containsKey(form)) {
      return holding.containsKey(form);
    } else if (form instanceof Condition.HasLabel has) {
      return decide(has);
    } else if (form instanceof Condition.Path reach) {
      return decide(reach, scope);
    } else if (form instanceof Condition.Compare compare) {
      return comparisons.valueOf(compare);
    }
    return form instanceof Condition.Exists exists ? decide(exists, scope) : null;
  }

  /** What is known of the item. */
  LabelSpec spec(int slot) {
    LabelSpec known = LabelSpec.ANY;
    for (Condition.HasLabel fact : specs) {
      if (fact.item() == slot) {
        known = LabelSpecs.over(fact.spec(), known);
      }
    }
    return known;
  }

  boolean knowsLabelIn(Condition.Compare compare) {
    for (int slot : Conditions.mentioned(compare)) {
      if (spec(slot).label() != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Boolean decide(Condition.HasLabel has) {
    return AtomTransforms.reduced(has, spec(has.item())) instanceof Condition.Truth truth
        ? truth.value()
        : null;
  }

  private @Nullable Boolean decide(Condition.Path reach, ContextGraph scope) {
    if (PathFacts.connects(reach.from(), reach.to(), reach, scope, paths)) {
      return true;
    }
    for (Condition.Path absent : absentPaths) {
      if (PathFacts.wouldGive(reach, absent, scope, paths)) {
        return false;
      }
    }
    return null;
  }

  private @Nullable Boolean decide(Condition.Exists exists, ContextGraph scope) {
    ContextGraph inner = scope.with(exists.pattern());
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

  private void update(Condition form, int change) {
    for (Condition literal : ConditionInterner.conjuncts(form)) {
      boolean holds = !(literal instanceof Condition.Not);
      Condition core = holds ? literal : Conditions.not(literal);
      IdentityHashMap<Condition, Integer> counts = holds ? holding : failing;
      if (counts.merge(core, change, Integer::sum) == 0) {
        counts.remove(core);
      }
      if (core instanceof Condition.HasLabel has && holds) {
        update(specs, has, change);
      } else if (core instanceof Condition.Compare compare) {
        comparisons.update(compare, holds, change);
      } else if (core instanceof Condition.Path reach) {
        update(holds ? paths : absentPaths, reach, change);
      } else if (core instanceof Condition.Exists exists
          && (holds || Conditions.is(exists.body(), true))) {
        update(holds ? matches : absentMatches, exists, change);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal forms are one object, and equals would unfold it.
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
