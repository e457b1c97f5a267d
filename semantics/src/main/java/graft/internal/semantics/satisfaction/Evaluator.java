package graft.internal.semantics.satisfaction;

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
import org.jspecify.annotations.Nullable;

/** Decides conditions on one graph, whatever state it is in when asked. For one thread. */
public interface Evaluator {
  HostGraph graph();

  Meter meter();

  /** Compiles a condition that has no free set variable. */
  Check compile(Condition condition, Context context);

  /** Compiles a search for the matches that satisfy a filter without free set variables. */
  default Search search(Pattern pattern, Condition filter) {
    return search(new Query(pattern, filter));
  }

  Search search(Query query);

  /** Compiles a query without a context for repeated use; see {@link Matcher#finder}. */
  Finder finder(Query query, @Nullable Check extra);

  /** Compiles a query without a context or enclosed nodes, to be asked after each change. */
  Lookout lookout(Query query);

  /** Decides a closed condition, which is compiled on first use. */
  boolean holds(Condition constraint);
}
