package graft.api;

import java.util.List;
import java.util.Map;

/**
 * A contract that is false, and the way there.
 *
 * @param kind of the contract
 * @param program in which the contract is written
 * @param line on which it is written
 * @param input where the execution started
 * @param trace the steps from the input to the graph, without those that were undone
 * @param graph of which the contract is false
 */
public record Violation(
    Violation.Kind kind,
    String program,
    int line,
    GraftGraph input,
    List<Violation.Step> trace,
    GraftGraph graph) {
  /** Where a contract must hold. */
  public enum Kind {
    REQUIRES,
    ENSURES,
    INVARIANT,
    ASSERT
  }

  /**
   * One application of a rule.
   *
   * @param rule its name
   * @param match for each item of its left side, the id of the item that it matched
   * @param graph the graph after the step, which is rebuilt from the input whenever it is used
   */
  public record Step(String rule, Map<String, String> match, GraftGraph graph) {}
}
