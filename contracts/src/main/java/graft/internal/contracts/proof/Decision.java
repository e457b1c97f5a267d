package graft.internal.contracts.proof;

import graft.internal.semantics.graph.HostGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether an implication holds of every finite graph.
 *
 * @param counterexample present exactly if it is refuted; the evaluator has confirmed it
 * @param note for an open one, a sentence on why; else empty
 * @param queries if the solver found it valid, those that it called unsatisfiable; else none
 */
public record Decision(
    Status status,
    Method method,
    @Nullable HostGraph counterexample,
    String note,
    List<Query> queries) {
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

  /** A question to the solver. Its text may be large, and is made only when it is asked for. */
  @FunctionalInterface
  public interface Query {
    /** A whole SMT-LIB script, in which no name or label of the program occurs as text. */
    String smtlib();
  }

  public static Decision valid(Method method) {
    return new Decision(Status.VALID, method, null, "", List.of());
  }

  /** Valid because each of these is unsatisfiable. */
  public static Decision solved(List<Query> queries) {
    return new Decision(Status.VALID, Method.SOLVER, null, "", List.copyOf(queries));
  }

  public static Decision refuted(Method method, HostGraph graph) {
    return new Decision(Status.REFUTED, method, graph, "", List.of());
  }

  public static Decision open(Method method, String note) {
    return new Decision(Status.OPEN, method, null, note, List.of());
  }
}
