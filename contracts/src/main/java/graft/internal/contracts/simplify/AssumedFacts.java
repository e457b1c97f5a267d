package graft.internal.contracts.simplify;

import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.transform.LabelSpecs;
import graft.internal.contracts.transform.PathFacts;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The interned conditions that may be assumed at a place in another, and what follows from them.
 */
final class AssumedFacts {
  private final IdentityHashMap<Condition, Integer> holding = new IdentityHashMap<>();
  private final IdentityHashMap<Condition, Integer> failing = new IdentityHashMap<>();
  private final List<Condition.HasLabel> specs = new ArrayList<>();
  private final List<Condition.Path> paths = new ArrayList<>();
  private final List<Condition.Path> absentPaths = new ArrayList<>();
  private final List<Condition.Exists> matches = new ArrayList<>();
  private final List<Condition.Exists> absentMatches = new ArrayList<>();

  private final TermFacts comparisons = new TermFacts();

  void assume(Condition condition) {
    update(condition, 1);
  }

  void retract(Condition condition) {
    update(condition, -1);
  }

  /** Roughly how many steps {@link #valueOf} takes. */
  long cost(Condition condition, ContextGraph context) {
    if (condition instanceof Condition.Path) {
      return (1L + absentPaths.size()) * (paths.size() + context.edgeCount());
    } else if (condition instanceof Condition.Exists) {
      return ((long) matches.size() + absentMatches.size()) * context.size().width();
    } else if (condition instanceof Condition.Compare) {
      return specs.size() + 8L * comparisons.size();
    }
    return specs.size();
  }

  /** The value of a condition that is not a negation, or null if the facts leave it open. */
  @Nullable Boolean valueOf(Condition condition, ContextGraph context) {
    if (holding.containsKey(condition) || failing.containsKey(condition)) {
      return holding.containsKey(condition);
    }
    return switch (condition.kind()) {
      case HAS_LABEL -> decide((Condition.HasLabel) condition);
      case PATH -> decide((Condition.Path) condition, context);
      case COMPARE -> comparisons.valueOf((Condition.Compare) condition);
      case EXISTS -> decide((Condition.Exists) condition, context);
      case TRUTH, NOT, AND, OR, IFF, EXISTS_SET, MEMBER, DIRECTED, CONSTRAINT_REF, LOCATED -> null;
    };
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

  private @Nullable Boolean decide(Condition.HasLabel atom) {
    return LabelSpecs.reduce(atom, spec(atom.item())) instanceof Condition.Truth truth
        ? truth.value()
        : null;
  }

  private @Nullable Boolean decide(Condition.Path path, ContextGraph context) {
    if (PathFacts.connects(path.from(), path.to(), path, context, paths)) {
      return true;
    }
    for (Condition.Path absent : absentPaths) {
      if (PathFacts.wouldGive(path, absent, context, paths)) {
        return false;
      }
    }
    return null;
  }

  private @Nullable Boolean decide(Condition.Exists exists, ContextGraph context) {
    ContextGraph inner = context.with(exists.pattern());
    for (Condition.Exists absent : absentMatches) {
      if (EmbeddingSearch.isFound(absent.pattern(), inner)) {
        return false;
      }
    }
    if (Conditions.is(exists.body(), true)) {
      for (Condition.Exists fact : matches) {
        // A match that was found further out may have used what has been bound since.
        Context outer = fact.pattern().context();
        if (outer.nodes() == context.nodeCount()
            && outer.edges() == context.edgeCount()
            && EmbeddingSearch.isFound(exists.pattern(), context.with(fact.pattern()))) {
          return true;
        }
      }
    }
    return null;
  }

  private void update(Condition condition, int change) {
    for (Condition literal : ConditionInterner.conjuncts(condition)) {
      boolean holds = !(literal instanceof Condition.Not);
      Condition core = holds ? literal : Conditions.not(literal);
      IdentityHashMap<Condition, Integer> counts = holds ? holding : failing;
      if (counts.merge(core, change, Integer::sum) == 0) {
        counts.remove(core);
      }
      if (core instanceof Condition.HasLabel atom && holds) {
        update(specs, atom, change);
      } else if (core instanceof Condition.Compare compare) {
        comparisons.update(compare, holds, change);
      } else if (core instanceof Condition.Path path) {
        update(holds ? paths : absentPaths, path, change);
      } else if (core instanceof Condition.Exists exists
          && (holds || Conditions.is(exists.body(), true))) {
        update(holds ? matches : absentMatches, exists, change);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Interned, and equals would unfold them.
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
