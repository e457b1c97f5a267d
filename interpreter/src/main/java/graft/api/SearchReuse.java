package graft.api;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.match.Check;
import graft.internal.semantics.match.Finder;
import graft.internal.semantics.match.Lookout;
import graft.internal.semantics.match.Query;
import graft.internal.semantics.match.Search;
import graft.internal.semantics.satisfaction.Evaluator;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator that plans each search once. It serves an {@link Explainer} on many graphs, which
 * asks for the same searches on each, and is done with one before it asks again.
 */
final class SearchReuse implements Evaluator {
  private final Evaluator inner;
  private final Map<Pattern, Map<Condition, Search>> searches = new IdentityHashMap<>();

  SearchReuse(Evaluator inner) {
    this.inner = inner;
  }

  @Override
  public Search search(Pattern pattern, Condition filter) {
    return searches
        .computeIfAbsent(pattern, unused -> new IdentityHashMap<>())
        .computeIfAbsent(filter, unused -> inner.search(pattern, filter));
  }

  @Override
  public Search search(Query query) {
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
  public Check compile(Condition condition, Context context) {
    return inner.compile(condition, context);
  }

  @Override
  public Finder finder(Query query, @Nullable Check extra) {
    return inner.finder(query, extra);
  }

  @Override
  public Lookout lookout(Query query) {
    return inner.lookout(query);
  }

  @Override
  public boolean holds(Condition constraint) {
    return inner.holds(constraint);
  }
}
