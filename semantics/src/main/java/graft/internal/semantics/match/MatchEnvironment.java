package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.PathQueries;

/** What a matcher works with: the graph, and the evaluator's means to decide filters on it. */
public interface MatchEnvironment {
  HostGraph graph();

  Meter meter();

  PathQueries paths();

  SlotUsage slotUsage(Condition condition);

  /** A condition that works in place, as a {@link Matcher}'s searches do. */
  CompiledCondition inPlace(Condition condition, Context context);
}
