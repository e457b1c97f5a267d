package graft.api;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.report.Checks;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.Finding;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Exploration;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Settings;
import graft.internal.semantics.program.Violation;
import java.util.AbstractList;
import java.util.List;

/** Every execution from one input. */
final class Exploring {
  private Exploring() {}

  static ExploreResult explore(Program program, GraftGraph input, Job job) {
    Monitor.Mode mode = job.options.mode();
    Monitor monitor = new Monitor(mode);
    Settings settings = new Settings(job.matcher, job.options.values.threads, job.budget, monitor);
    Exploration exploration = new Explorer(program, settings).explore(input.host());
    job.log("explored " + exploration.states() + " states");
    Violation violation = exploration.violation();
    Finding finding = violation == null ? null : Finding.of(violation, job.matcher, job.budget);
    ExploreReport report =
        new ExploreReport(program, exploration, finding, Checks.of(mode, monitor));
    return new ExploreResult(
        new Results(exploration.results(), input),
        exploration.fail(),
        exploration.bottom(),
        exploration.mayNotTerminate(),
        exploration.complete(),
        exploration.states(),
        report.checks().wlpChecks(),
        Steps.violation(finding, input),
        Reporting.of(report));
  }

  /** A view, since results are stored far more tightly than graphs. */
  private static final class Results extends AbstractList<GraftGraph> {
    private final List<HostGraph> graphs;
    private final GraftGraph input;

    Results(List<HostGraph> graphs, GraftGraph input) {
      this.graphs = graphs;
      this.input = input;
    }

    @Override
    public GraftGraph get(int index) {
      return input.derive(graphs.get(index));
    }

    @Override
    public int size() {
      return graphs.size();
    }
  }
}
