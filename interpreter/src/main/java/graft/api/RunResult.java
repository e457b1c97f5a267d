package graft.api;

import org.jspecify.annotations.Nullable;

/**
 * How one execution ended.
 *
 * @param outcome the way in which it ended
 * @param graph the result, or the graph at the moment of a limit; otherwise null
 * @param steps the rule applications, undone ones included
 * @param wlpChecks the cross-checks that agreed
 * @param violation present exactly if that is the outcome
 * @param report the whole answer
 */
public record RunResult(
    RunResult.Outcome outcome,
    @Nullable GraftGraph graph,
    long steps,
    long wlpChecks,
    @Nullable Violation violation,
    Report report) {
  /** The ways to end. */
  public enum Outcome {
    /** With a result. */
    GRAPH,
    /** In the program's own failure. */
    FAIL,
    /** At a contract that is false. */
    VIOLATION,
    /** Stopped, without a verdict. */
    LIMIT
  }
}
