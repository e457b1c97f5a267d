package graft.api;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.report.Checks;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.Finding;
import graft.internal.interpreter.report.html.Page;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.program.Exploration;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Settings;
import graft.internal.semantics.program.Violation;

/** Every execution from one input. */
final class Exploring {
  private Exploring() {}

  static ExploreResult explore(Program program, GraftGraph input, Job job) {
    Monitor.Mode mode = job.options.mode();
    Monitor monitor = new Monitor(mode);
    Settings settings = new Settings(job.matcher, job.options.values.threads, job.budget, monitor);
    Explorer explorer = new Explorer(program, settings);
    Explorer.WithStates found =
        job.options.values.pictures
            ? explorer.exploreWithStates(input.host(), Page.MOST_STATES)
            : new Explorer.WithStates(explorer.explore(input.host()), null);
    Exploration exploration = found.exploration();
    job.log("explored " + exploration.states() + " states");
    Violation violation = exploration.violation();
    Finding finding = violation == null ? null : Finding.of(violation, job.matcher, job.budget);
    ExploreReport report =
        new ExploreReport(program, exploration, finding, Checks.of(mode, monitor));
    return new ExploreResult(
        new Mapped<>(exploration.results(), input::derive),
        exploration.fail(),
        exploration.bottom(),
        exploration.mayNotTerminate(),
        exploration.complete(),
        exploration.states(),
        report.checks().wlpChecks(),
        Steps.violation(finding, input),
        Reporting.of(report, input, found.states()));
  }
}
