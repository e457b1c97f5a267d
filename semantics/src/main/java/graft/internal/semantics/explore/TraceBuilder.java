package graft.internal.semantics.explore;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Trace;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps of a shortest path again on the caller's own input, whose item numbers the
 * canonical forms have lost. Of the matches that lead to the next graph, it takes the least.
 */
public final class TraceBuilder {
  private final HostGraph input;
  private final HostGraph graph;
  private final Evaluator evaluator;
  private final Canonicaliser canonicaliser;
  private final Map<Rule, ApplicableMatches> matchers = new IdentityHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private int @Nullable [] least;

  public TraceBuilder(HostGraph input, MatcherKind matcher) {
    this.input = input;
    graph = input.copy();
    // A violation that has been found is reported even if the job was stopped since.
    evaluator = Evaluators.of(graph, matcher, Budget.unlimited());
    canonicaliser = new Canonicaliser(Budget.unlimited());
  }

  ContractViolation violation(StateSpace space, Frontier frontier, int configuration) {
    PagedIntList path = new PagedIntList();
    for (int at = configuration; at >= 0; at = frontier.parent(at)) {
      if (frontier.followsStep(at)) {
        path.add(at);
      }
    }

    while (path.size() > 0) {
      int target = path.pop();
      follow(space.point(frontier.parent(target)), space.graphs.graph(space.graph(target)));
    }
    return violation(space.point(configuration));
  }

  /** Takes a step of the rules at a point, to a graph like the goal. */
  public void follow(ProgramPoint from, HostGraph goal) {
    steps.add(step(from.rules(), canonicaliser.of(goal)));
  }

  /** The steps so far lead to a graph that breaks a contract at this point. */
  public ContractViolation violation(ProgramPoint at) {
    List<Contract> contracts = at.contracts();
    int broken = 0;
    while (broken < contracts.size() - 1 && evaluator.holds(contracts.get(broken).condition())) {
      broken++;
    }
    return new ContractViolation(contracts.get(broken), new Trace(input, List.copyOf(steps)));
  }

  private Step step(List<Rule> rules, CanonicalForm goal) {
    for (Rule rule : rules) {
      Rewrite rewrite = new Rewrite(rule, graph);
      least = null;
      ApplicableMatches matches =
          matchers.computeIfAbsent(rule, key -> new ApplicableMatches(key, evaluator));
      matches.find(
          match -> {
            consider(rule, rewrite, match, goal);
            return false;
          });
      int[] match = least;
      if (match != null) {
        rewrite.apply(match);
        return new Step(rule, match);
      }
    }
    throw new IllegalStateException("a step of the exploration cannot be repeated on the input");
  }

  private void consider(Rule rule, Rewrite rewrite, int[] offered, CanonicalForm goal) {
    int[] match = new int[rule.left().inner().width()];
    for (int slot : rule.left().slots()) {
      match[slot] = offered[slot];
    }
    if (least == null || Arrays.compare(match, least) < 0) {
      int checkpoint = graph.checkpoint();
      rewrite.apply(match);
      least = canonicaliser.of(graph).equals(goal) ? match : least;
      graph.rollback(checkpoint);
    }
  }
}
