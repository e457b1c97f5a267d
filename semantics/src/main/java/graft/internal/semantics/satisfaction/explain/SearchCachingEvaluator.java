package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator that plans each search once. It serves an {@link Explainer} on many graphs, which
 * asks for the same searches on each, and is done with one before it asks again.
 */
public final class SearchCachingEvaluator implements Evaluator {
  private final Evaluator inner;
  private final Map<Pattern, Map<Condition, MatchSearch>> searches = new IdentityHashMap<>();

  public SearchCachingEvaluator(Evaluator inner) {
    this.inner = inner;
  }

  @Override
  public MatchSearch search(Pattern pattern, Condition filter) {
    return searches
        .computeIfAbsent(pattern, unused -> new IdentityHashMap<>())
        .computeIfAbsent(filter, unused -> inner.search(pattern, filter));
  }

  @Override
  public MatchSearch search(MatchQuery query) {
    return inner.search(query);
  }

  @Override
  public HostGraph graph() {
    return inner.graph();
  }

  @Override
  public Meter meter() {
    return inner.meter();
  }

  @Override
  public CompiledCondition compile(Condition condition, Context context) {
    return inner.compile(condition, context);
  }

  @Override
  public MatchFinder finder(MatchQuery query, @Nullable CompiledCondition extra) {
    return inner.finder(query, extra);
  }

  @Override
  public MatchMonitor monitor(MatchQuery query) {
    return inner.monitor(query);
  }

  @Override
  public boolean holds(Condition constraint) {
    return inner.holds(constraint);
  }
}
