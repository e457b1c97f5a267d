package graft.internal.contracts.monitor;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import org.jspecify.annotations.Nullable;

/** A computed precondition differs from the execution: a fault of Graft's, never of the program. */
public final class Disagreement extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The three things that are compared. */
  public enum Comparison {
    STEP("L(r, A(r, c))", "the result satisfies c", "the result breaks c"),
    APP("App(r)", "the rule applies", "the rule does not apply"),
    PRE("Pre(r, c)", "every result satisfies c", "some result breaks c");

    final String construction;
    private final String whenTrue;
    private final String whenFalse;

    Comparison(String construction, String whenTrue, String whenFalse) {
      this.construction = construction;
      this.whenTrue = whenTrue;
      this.whenFalse = whenFalse;
    }
  }

  private final Comparison comparison;
  private final transient Rule rule;
  private final transient @Nullable Contract contract;
  private final transient HostGraph graph;
  private final transient @Nullable Step step;

  Disagreement(
      Comparison comparison,
      boolean predicted,
      Rule rule,
      @Nullable Contract contract,
      HostGraph graph,
      @Nullable Step step) {
    super(
        comparison.construction
            + " is "
            + predicted
            + ", but "
            + (predicted ? comparison.whenFalse : comparison.whenTrue)
            + ", where r is rule "
            + rule.name()
            + (contract == null ? "" : " and c is " + describe(contract)));
    this.comparison = comparison;
    this.rule = rule;
    this.contract = contract;
    this.graph = graph;
    this.step = step;
  }

  static String describe(Contract contract) {
    return "the "
        + contract.kind().keyword()
        + " of "
        + contract.program()
        + " on line "
        + contract.location().line();
  }

  public Comparison comparison() {
    return comparison;
  }

  public Rule rule() {
    return rule;
  }

  /** Absent for App, which speaks of no contract. */
  public @Nullable Contract contract() {
    return contract;
  }

  /** A small graph, before the step, on which the two differ. */
  public HostGraph graph() {
    return graph;
  }

  /** The match in {@link #graph}, if a single step was compared. */
  public @Nullable Step step() {
    return step;
  }
}
