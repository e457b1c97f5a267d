package graft.internal.semantics.explore;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.run.ContractViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All outcomes of a program on one input, or those found before a limit or a violation.
 *
 * @param results pairwise non-isomorphic, in the order of their canonical forms; each {@code get}
 *     builds its graph
 * @param resultCount their number, also where the graphs are not in the list
 * @param bottom the paper's ⊥
 * @param states the stored configurations
 * @param violation one with a shortest trace
 * @param stopReason the limit that was reached, if any
 */
public record Exploration(
    List<HostGraph> results,
    long resultCount,
    boolean fail,
    boolean bottom,
    boolean mayNotTerminate,
    long states,
    @Nullable ContractViolation violation,
    @Nullable String stopReason) {
  public boolean complete() {
    return stopReason == null && violation == null;
  }
}
