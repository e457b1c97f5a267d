package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.Arrays;

/** Tries the steps of one rule on a copy of a graph, by rewriting alone, and undoes each. */
public final class TrialSteps {
  private final Rule rule;
  private final HostGraph graph;
  private final Evaluator evaluator;
  private final Rewrite rewrite;
  private final CompiledCondition where;
  private final CompiledCondition computable;
  private final CompiledCondition after;

  public TrialSteps(Rule rule, HostGraph original, Budget budget) {
    this.rule = rule;
    graph = original.copy();
    evaluator = Evaluators.of(graph, MatcherKind.PLAN, budget);
    rewrite = new Rewrite(rule, graph);
    where = evaluator.compile(rule.where(), rule.left().inner());
    computable =
        evaluator.compile(
            Conditions.and(rule.computed().values().stream().map(Terms::defined).toList()),
            rule.left().inner());
    after = evaluator.compile(rule.after(), rule.right().inner());
  }

  /** Decides conditions on the copy. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** Whether some match of the left side, applicable or not, passes the test. */
  boolean anyMatch(MatchVisitor test) {
    return evaluator.search(rule.left(), Condition.TRUE).find(new int[0], test);
  }

  boolean applies(int[] match) {
    return breaks(match, Condition.FALSE);
  }

  /** Whether the rule applies at the match, with a result that does not satisfy {@code post}. */
  public boolean breaks(int[] match, Condition post) {
    if (dangles(match) || !where.holds(match) || !computable.holds(match)) {
      return false;
    }
    int checkpoint = graph.checkpoint();
    try {
      return after.holds(rewrite.apply(match)) && !evaluator.holds(post);
    } finally {
      graph.rollback(checkpoint);
    }
  }

  /** The step at a match, which a search is free to overwrite afterwards. */
  public Step step(int[] match) {
    return new Step(rule, Arrays.copyOf(match, rule.left().inner().width()));
  }

  private boolean dangles(int[] match) {
    for (int slot : rule.left().slots()) {
      if (Slot.isNode(slot)
          && rule.deletes(slot)
          && graph.outDegree(match[slot]) + graph.inDegree(match[slot])
              != rule.left().degree(slot)) {
        return true;
      }
    }
    return false;
  }
}
