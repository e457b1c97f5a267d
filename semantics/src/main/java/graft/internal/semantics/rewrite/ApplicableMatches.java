package graft.internal.semantics.rewrite;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The matches at which a rule applies: they meet the dangling condition, ac_L and ac_R. */
public final class ApplicableMatches {
  private final Rule rule;
  private final Evaluator evaluator;
  private final MatchQuery query;
  private final @Nullable CompiledCondition after;
  private @Nullable MatchSearch search;

  public ApplicableMatches(Rule rule, Evaluator evaluator) {
    this.rule = rule;
    this.evaluator = evaluator;
    List<Integer> deletedNodes = new ArrayList<>();
    for (int slot : rule.left().slots()) {
      if (Slot.isNode(slot) && rule.deletes(slot)) {
        deletedNodes.add(slot);
      }
    }
    List<Condition> conjuncts = new ArrayList<>(List.of(rule.where()));
    for (Term term : rule.computed().values()) {
      if (!Terms.isTotal(term)) {
        conjuncts.add(Terms.defined(term));
      }
    }
    query = new MatchQuery(rule.left(), Conditions.and(conjuncts), deletedNodes);
    after = Conditions.is(rule.after(), true) ? null : holdsAfterStep(rule, evaluator);
  }

  /** Offers each of them, as a {@link MatchSearch} does. */
  public boolean find(MatchVisitor visitor) {
    if (search == null) {
      search = evaluator.search(query);
    }
    CompiledCondition result = after;
    try {
      return search.find(
          MatchSearch.NO_CONTEXT,
          result == null ? visitor : match -> result.holds(match) && visitor.stopsAt(match));
    } catch (Overflow overflow) {
      throw rule.blame(overflow);
    }
  }

  /** A new finder of one match after another. */
  public MatchFinder finder() {
    return evaluator.finder(query, after);
  }

  /**
   * Decides ac_R as it is defined, on the result, so that execution owes nothing to the calculus.
   */
  private static CompiledCondition holdsAfterStep(Rule rule, Evaluator evaluator) {
    HostGraph graph = evaluator.graph();
    Rewrite rewrite = new Rewrite(rule, graph);
    CompiledCondition after = evaluator.compile(rule.after(), rule.right().inner());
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
