package graft.api;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.report.ExplainedViolation;
import graft.internal.interpreter.report.MonitorSummary;
import graft.internal.interpreter.report.RunReport;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Execution;
import graft.internal.semantics.run.Runner;
import graft.internal.semantics.run.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One execution. */
final class RunJob {
  private static final int MOST_ITEMS_TO_EXPLORE = 64;
  private static final long MOST_STATES = 2000;
  private static final long MOST_STEPS = 50_000;

  private RunJob() {}

  /** Rewrites {@code graph}, which is the input's host graph or a copy, and nobody else's. */
  static RunResult run(Program program, GraftGraph input, HostGraph graph, Job job) {
    UndirectedInput.note(List.of(program), List.of(input), job);
    Options.Values given = job.options.values;
    Monitor.Mode mode = job.options.mode();
    Monitor monitor = new Monitor(mode);
    HostGraph before = given.pictures ? graph.copy() : null;
    Execution execution =
        Runner.run(
            program,
            graph,
            new Settings(job.matcher, 1, job.budget, monitor),
            given.seed,
            given.trace);
    job.log(execution.outcome() + " after " + execution.steps() + " steps");
    ContractViolation violation = execution.violation();
    ExplainedViolation finding =
        violation == null
            ? null
            : ExplainedViolation.of(shortest(program, violation, job), job.matcher, job.budget);
    RunReport report = new RunReport(program, execution, finding, MonitorSummary.of(mode, monitor));
    HostGraph result = report.graph();
    return new RunResult(
        outcome(execution.outcome()),
        result == null ? null : input.derive(result),
        execution.steps(),
        report.checks().wlpChecks(),
        TraceSteps.violation(finding, input),
        Reporting.of(report, before).with(failure(execution.failed())));
  }

  private static RunResult.@Nullable Failure failure(Command.@Nullable Apply failed) {
    if (failed == null) {
      return null;
    }
    Location place = failed.location();
    return new RunResult.Failure(
        RunReport.text(failed),
        RunReport.rules(failed),
        place.file(),
        place.line(),
        place.column());
  }

  /** Not by name, which takes reflection and so time at the start. */
  private static RunResult.Outcome outcome(Execution.Outcome outcome) {
    return switch (outcome) {
      case GRAPH -> RunResult.Outcome.GRAPH;
      case FAIL -> RunResult.Outcome.FAIL;
      case VIOLATION -> RunResult.Outcome.VIOLATION;
      case LIMIT -> RunResult.Outcome.LIMIT;
    };
  }

  /** The same contract broken in fewer steps, if a modest exploration finds that. */
  private static ContractViolation shortest(Program program, ContractViolation found, Job job) {
    HostGraph input = found.trace().input();
    if (found.trace().steps().isEmpty()
        || input.nodeCount() + input.edgeCount() > MOST_ITEMS_TO_EXPLORE) {
      return found;
    }
    Budget budget = job.sideBudget(MOST_STEPS, MOST_STATES);
    Settings settings = new Settings(job.matcher, 1, budget, new Monitor(Monitor.Mode.ON));
    ContractViolation other = new Explorer(program, settings).explore(input.copy()).violation();
    return other != null
            && other.contract() == found.contract()
            && other.trace().steps().size() < found.trace().steps().size()
        ? other
        : found;
  }
}
