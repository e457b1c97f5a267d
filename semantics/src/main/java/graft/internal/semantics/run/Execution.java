package graft.internal.semantics.run;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import org.jspecify.annotations.Nullable;

/**
 * How one run ended.
 *
 * @param graph the result, or the graph at the moment of stopping; meaningless after a failure
 * @param steps the rule applications, undone ones included
 * @param failed present if the outcome is {@code FAIL}: the command whose failure ended the run
 * @param untraced with the outcome {@code LIMIT}: a contract that is false, if the steps that lead
 *     there did not fit into memory
 * @param trace present if it was asked for
 * @param stopReason present if the outcome is {@code LIMIT}
 */
public record Execution(
    Outcome outcome,
    HostGraph graph,
    long steps,
    Command.@Nullable Apply failed,
    @Nullable ContractViolation violation,
    @Nullable Contract untraced,
    @Nullable Trace trace,
    @Nullable String stopReason) {
  /** The ways to end. */
  public enum Outcome {
    GRAPH,
    FAIL,
    VIOLATION,
    LIMIT
  }
}
