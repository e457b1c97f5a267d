package graft.internal.semantics.run;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Execution.Outcome;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Performs one execution of a program. */
public final class Runner {
  private Runner() {}

  /**
   * Runs the program on the graph, in place. Without a seed it takes the first rule and option that
   * is written, and the first match that it comes upon.
   *
   * <p>A trace costs memory for each step, so it is kept only if asked for. Runs repeat exactly,
   * which lets a violation get its trace from a {@link Replay}.
   */
  public static Execution run(
      Program program, HostGraph graph, Settings settings, @Nullable Long seed, boolean trace) {
    RunState state = new RunState(graph, settings, seed, trace);
    settings.budget().reportProgress(() -> state.steps + " steps");
    HostGraph input = null;
    Contract violated = null;
    try {
      Action action = ActionCompiler.of(program, state);
      boolean mayViolate =
          state.observer != Observer.NONE && !Commands.contracts(program).isEmpty();
      input = trace || mayViolate ? graph.copy() : null;
      try {
        boolean failed = action.perform() == Action.End.FAIL;
        return ended(failed ? Outcome.FAIL : Outcome.GRAPH, state, input, null, null);
      } catch (RunState.Violated stopped) {
        violated = stopped.contract;
        HostGraph start = Objects.requireNonNull(input);
        List<Step> steps =
            state.trace != null
                ? state.trace
                : Replay.steps(program, start, settings.matcher(), seed, state);
        Trace path = new Trace(start, steps);
        ContractViolation violation = new ContractViolation(stopped.contract, path);
        Trace asked = trace ? path : null;
        return new Execution(
            Outcome.VIOLATION, graph, state.steps, null, violation, null, asked, null);
      }
    } catch (LimitReached limit) {
      return ended(Outcome.LIMIT, state, input, violated, limit.reason());
    } catch (OutOfMemoryError exhausted) {
      return ended(Outcome.LIMIT, state, input, violated, Budget.OUT_OF_MEMORY);
    }
  }

  private static Execution ended(
      Outcome outcome,
      RunState state,
      @Nullable HostGraph input,
      @Nullable Contract untraced,
      @Nullable String stopReason) {
    Trace trace = state.trace == null || input == null ? null : new Trace(input, state.trace);
    Command.Apply failed = outcome == Outcome.FAIL ? state.failed : null;
    return new Execution(
        outcome, state.graph, state.steps, failed, null, untraced, trace, stopReason);
  }
}
