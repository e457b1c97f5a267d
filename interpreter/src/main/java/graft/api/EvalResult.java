package graft.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The truth of constraints on graphs.
 *
 * @param values the first constraint on each graph, then the second, and so on
 * @param report the whole answer
 */
public record EvalResult(List<EvalResult.Value> values, Report report) {
  /** Whether a constraint holds. */
  public enum Truth {
    TRUE,
    FALSE,
    /** A limit was reached first. */
    UNKNOWN
  }

  /**
   * One constraint on one graph.
   *
   * @param constraint as it was given
   * @param graph as it was given
   * @param holds the verdict
   * @param witness why; null if the verdict is unknown
   */
  public record Value(
      String constraint, GraftGraph graph, Truth holds, @Nullable Witness witness) {}
}
