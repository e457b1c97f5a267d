package graft.internal.contracts.proof;

import graft.internal.semantics.graph.HostGraph;
import org.jspecify.annotations.Nullable;

/**
 * Whether an implication holds of every finite graph.
 *
 * @param counterexample present exactly if it is refuted; the evaluator has confirmed it
 * @param note for an open one, a sentence on why; else empty
 */
public record Decision(
    Status status, Method method, @Nullable HostGraph counterexample, String note) {
  /** An open implication has no counterexample within the decider's bound. */
  public enum Status {
    VALID,
    REFUTED,
    OPEN
  }

  /** What decided it, or was tried last. */
  public enum Method {
    SIMPLIFIER,
    SEARCH,
    SOLVER
  }

  public static Decision valid(Method method) {
    return new Decision(Status.VALID, method, null, "");
  }

  public static Decision refuted(Method method, HostGraph graph) {
    return new Decision(Status.REFUTED, method, graph, "");
  }

  public static Decision open(Method method, String note) {
    return new Decision(Status.OPEN, method, null, note);
  }
}
