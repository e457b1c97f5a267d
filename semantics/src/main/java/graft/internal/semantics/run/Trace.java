package graft.internal.semantics.run;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The steps that lead from an input to some graph, without those that were undone. */
public record Trace(HostGraph input, List<Step> steps) {
  /** Sees the steps one by one. The graph is the same object each time, and changes in between. */
  public interface Viewer {
    default void before(Step step, HostGraph graph) {}

    default void after(Step step, int[] comatch, HostGraph graph) {}
  }

  /** Performs the steps on a copy of the input, and returns that copy. */
  public HostGraph replay(Viewer viewer) {
    HostGraph graph = input.copy();
    Map<Rule, Rewrite> rewrites = new IdentityHashMap<>();
    for (Step step : steps) {
      viewer.before(step, graph);
      int[] comatch =
          rewrites
              .computeIfAbsent(step.rule(), rule -> new Rewrite(rule, graph))
              .apply(step.match());
      viewer.after(step, comatch, graph);
    }
    return graph;
  }

  /** The graph at the end. */
  public HostGraph result() {
    return replay(new Viewer() {});
  }
}
