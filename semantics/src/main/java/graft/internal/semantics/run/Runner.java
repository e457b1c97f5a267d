package graft.internal.semantics.run;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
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
    RunState course = new RunState(graph, settings, seed, trace);
    settings.budget().reportProgress(() -> course.steps() + " steps");
    HostGraph input = null;
    Contract violated = null;
    try {
      Action action = Actions.of(program, course);
      boolean mayBreak = course.observer != Observer.NONE && !Commands.contracts(program).isEmpty();
      input = trace || mayBreak ? graph.copy() : null;
      try {
        boolean failed = action.perform() == Action.End.FAIL;
        return ended(
            failed ? Execution.Outcome.FAIL : Execution.Outcome.GRAPH, course, input, null, null);
      } catch (RunState.Broken broken) {
        violated = broken.contract;
        HostGraph start = Objects.requireNonNull(input);
        Trace path =
            new Trace(
                start,
                course.trace != null
                    ? course.trace
                    : Replay.steps(program, start, settings.matcher(), seed, course));
        return new Execution(
            Execution.Outcome.VIOLATION,
            graph,
            course.steps(),
            null,
            new ContractViolation(broken.contract, path),
            null,
            trace ? path : null,
            null);
      }
    } catch (LimitReached limit) {
      return ended(Execution.Outcome.LIMIT, course, input, violated, limit.reason());
    } catch (OutOfMemoryError exhausted) {
      return ended(Execution.Outcome.LIMIT, course, input, violated, Budget.OUT_OF_MEMORY);
    }
  }

  private static Execution ended(
      Execution.Outcome outcome,
      RunState course,
      @Nullable HostGraph input,
      @Nullable Contract untraced,
      @Nullable String stopReason) {
    Trace trace = course.trace == null || input == null ? null : new Trace(input, course.trace);
    Command.Apply failed = outcome == Execution.Outcome.FAIL ? course.failed : null;
    return new Execution(
        outcome, course.graph, course.steps(), failed, null, untraced, trace, stopReason);
  }
}
