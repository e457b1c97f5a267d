package graft.api;

import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.monitor.TraceShortening;
import graft.internal.interpreter.report.MonitorSummary;
import graft.internal.interpreter.report.RunReport;
import graft.internal.interpreter.report.html.Page;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Execution;
import graft.internal.semantics.run.Runner;
import graft.internal.semantics.run.Settings;
import java.util.List;
import java.util.Map;

/** One execution. */
final class RunJob {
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
    if (violation != null) {
      violation = TraceShortening.shortest(program, violation, job.matcher, job.budget);
    }
    ExplainedViolation explained = job.explain(violation);
    RunReport report =
        new RunReport(program, execution, explained, MonitorSummary.of(mode, monitor));
    HostGraph result = report.graph();
    return new RunResult(
        outcome(execution.outcome()),
        result == null ? null : input.derive(result),
        execution.steps(),
        report.monitoring().wlpChecks(),
        TraceSteps.violation(explained, input),
        new Report(report, Map.of(Report.Form.HTML, out -> out.print(Page.of(report, before)))));
  }

  private static RunResult.Outcome outcome(Execution.Outcome outcome) {
    return switch (outcome) {
      case GRAPH -> RunResult.Outcome.GRAPH;
      case FAIL -> RunResult.Outcome.FAIL;
      case VIOLATION -> RunResult.Outcome.VIOLATION;
      case LIMIT -> RunResult.Outcome.LIMIT;
    };
  }
}
