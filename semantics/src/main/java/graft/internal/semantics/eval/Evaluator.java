package graft.internal.semantics.eval;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import org.jspecify.annotations.Nullable;

/** Decides conditions on one graph, whatever state it is in when asked. For one thread. */
public interface Evaluator {
  HostGraph graph();

  Meter meter();

  /** Compiles a condition that has no free set variable. */
  CompiledCondition compile(Condition condition, Context context);

  /** Compiles a search for the matches that satisfy a filter without free set variables. */
  default MatchSearch search(Pattern pattern, Condition filter) {
    return search(new MatchQuery(pattern, filter));
  }

  MatchSearch search(MatchQuery query);

  /**
   * Compiles a search for the matches of a pattern without a context that have a given item in the
   * slot {@code anchor}. The search is handed an array with that item, and works in it.
   */
  MatchSearch anchored(Pattern pattern, int anchor);

  /** Compiles a query without a context for repeated use; matches must pass {@code extra} too. */
  MatchFinder finder(MatchQuery query, @Nullable CompiledCondition extra);

  /** Compiles a query without a context or deleted nodes, to be asked after each change. */
  MatchMonitor monitor(MatchQuery query);

  /** Decides a closed condition, which is compiled on first use. */
  boolean holds(Condition constraint);
}
