package graft.internal.semantics.rule;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.match.Check;
import graft.internal.semantics.match.Finder;
import graft.internal.semantics.match.Query;
import graft.internal.semantics.match.Search;
import graft.internal.semantics.satisfaction.Evaluator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The matches at which a rule applies: they meet the dangling condition, ac_L and ac_R. */
public final class Matches {
  private final Rule rule;
  private final Evaluator evaluator;
  private final Query query;
  private final @Nullable Check after;
  private @Nullable Search search;

  public Matches(Rule rule, Evaluator evaluator) {
    this.rule = rule;
    this.evaluator = evaluator;
    List<Integer> deletedNodes = new ArrayList<>();
    for (int slot : rule.left().slots()) {
      if (Slot.isNode(slot) && rule.deletes(slot)) {
        deletedNodes.add(slot);
      }
    }
    List<Condition> demands = new ArrayList<>(List.of(rule.where()));
    for (Term term : rule.computed().values()) {
      // A label or a degree always has a value.
      if (!Terms.children(term).isEmpty()) {
        demands.add(Terms.defined(term));
      }
    }
    query = new Query(rule.left(), Conditions.and(demands), deletedNodes);
    after = Conditions.is(rule.after(), true) ? null : trial(rule, evaluator);
  }

  /** Offers each of them, as a {@link Search} does. */
  public boolean find(Check accept) {
    if (search == null) {
      search = evaluator.search(query);
    }
    Check result = after;
    try {
      return search.find(
          Search.NO_CONTEXT,
          result == null ? accept : match -> result.holds(match) && accept.holds(match));
    } catch (Overflow overflow) {
      throw rule.blame(overflow);
    }
  }

  /** A new finder of one match after another. */
  public Finder finder() {
    return evaluator.finder(query, after);
  }

  /**
   * Decides ac_R as it is defined, on the result, so that execution owes nothing to the calculus.
   */
  private static Check trial(Rule rule, Evaluator evaluator) {
    HostGraph graph = evaluator.graph();
    Rewrite rewrite = new Rewrite(rule, graph);
    Check after = evaluator.compile(rule.after(), rule.right().inner());
    return match -> {
      int checkpoint = graph.checkpoint();
      try {
        return after.holds(rewrite.apply(match));
      } finally {
        graph.rollback(checkpoint);
      }
    };
  }
}
