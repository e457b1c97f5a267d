package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.satisfaction.CompilingEvaluator;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * An evaluator that plans each search once. It serves an {@link Explainer} on many graphs, which
 * asks for the same searches on each, and is done with one before it asks again.
 */
public final class SearchCachingEvaluator extends CompilingEvaluator {
  private final Map<Pattern, Map<Condition, MatchSearch>> searches = new IdentityHashMap<>();

  public SearchCachingEvaluator(HostGraph graph, MatcherKind matcher, Budget budget) {
    super(graph, matcher, new Meter(budget));
  }

  @Override
  public MatchSearch search(Pattern pattern, Condition filter) {
    return searches
        .computeIfAbsent(pattern, unused -> new IdentityHashMap<>())
        .computeIfAbsent(filter, unused -> super.search(pattern, filter));
  }
}
