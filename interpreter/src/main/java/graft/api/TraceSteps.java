package graft.api;

import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.interpreter.report.TraceJson;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Trace;
import java.util.AbstractList;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** A trace as callers see it. It may be long, so a step is described only when it is asked for. */
final class TraceSteps extends AbstractList<Violation.Step> {
  private final Trace trace;
  private final GraftGraph input;

  private TraceSteps(Trace trace, GraftGraph input) {
    this.trace = trace;
    this.input = input;
  }

  /** The graphs of the violation have the format and attributes of {@code source}. */
  static @Nullable Violation violation(@Nullable ExplainedViolation explained, GraftGraph source) {
    if (explained == null) {
      return null;
    }
    Contract contract = explained.violation().contract();
    Trace trace = explained.violation().trace();
    GraftGraph input = source.derive(trace.input());
    return new Violation(
        switch (contract.kind()) {
          case REQUIRES -> Violation.Kind.REQUIRES;
          case ENSURES -> Violation.Kind.ENSURES;
          case INVARIANT -> Violation.Kind.INVARIANT;
          case ASSERT -> Violation.Kind.ASSERT;
        },
        contract.program(),
        contract.location().line(),
        input,
        new TraceSteps(trace, input),
        source.derive(explained.graph()));
  }

  @Override
  public Violation.Step get(int index) {
    Step step = trace.steps().get(index);
    return new Violation.Step(
        step.rule().name(),
        Collections.unmodifiableMap(TraceJson.match(step, trace.input())),
        input.deriveLater(
            () -> new Trace(trace.input(), trace.steps().subList(0, index + 1)).result()));
  }

  @Override
  public int size() {
    return trace.steps().size();
  }
}
