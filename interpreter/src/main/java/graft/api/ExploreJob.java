package graft.api;

import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.ExplainedViolation;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.graphfiles.ResultFolder;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.MonitorSummary;
import graft.internal.interpreter.report.html.Page;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.collect.MappedList;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.explore.StateGraph;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.PairedCheckpoint;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every execution from one input. */
final class ExploreJob {
  private final Program program;
  private final GraftGraph input;
  private final Job job;
  private final Options.Values values;
  private final Monitor monitor;
  private @Nullable ResultFolder folder;
  private @Nullable StateGraph states;

  ExploreJob(Program program, GraftGraph input, Job job) {
    this.program = program;
    this.input = input;
    this.job = job;
    values = job.options.values;
    monitor = new Monitor(job.options.mode());
  }

  ExploreResult explore(Sources sources) {
    UndirectedInput.note(List.of(program), List.of(input), job);
    boolean listed = values.resultFolder == null && !values.countOnly;
    Exploration exploration;
    try (JobResources resources =
        new JobResources(job, sources, "explore --program " + program.name(), this::identify)) {
      // Only now, since it may lie within the checkpoint's folder, which must be empty at first.
      if (values.resultFolder != null) {
        GraphFormat format = values.resultFormat != null ? values.resultFormat : input.format();
        folder = ResultFolder.prepare(values.resultFolder, format.format);
      }
      Cluster cluster = resources.cluster();
      exploration =
          cluster == null
              ? here(resources.checkpoint("explore"))
              : cluster.explore(
                  resources.remoteJob(program),
                  program,
                  input.host(),
                  monitor,
                  new Cluster.Delivery(listed || values.pictures, folder),
                  resources.checkpoints);
    }
    job.log("explored " + exploration.states() + " states");
    if (folder != null) {
      folder.finish(exploration.resultCount(), job.options::warn);
    }
    ExplainedViolation explained = job.explain(exploration.violation());
    ExploreReport report =
        new ExploreReport(
            program, exploration, explained, MonitorSummary.of(job.options.mode(), monitor));
    Report whole = withPage(report, input, states);
    return new ExploreResult(
        listed ? new MappedList<>(exploration.results(), input::derive) : List.of(),
        exploration.resultCount(),
        exploration.fail(),
        exploration.bottom(),
        exploration.mayNotTerminate(),
        exploration.complete(),
        exploration.states(),
        report.monitoring().wlpChecks(),
        TraceSteps.violation(explained, input),
        listed ? whole : whole.brief());
  }

  /** Static, so that the report does not keep the job alive. */
  private static Report withPage(
      ExploreReport report, GraftGraph input, @Nullable StateGraph states) {
    return new Report(
        report, Map.of(Report.Form.HTML, out -> out.print(Page.of(report, input.host(), states))));
  }

  private void identify(Encoder out) {
    Inputs.given(List.of(input.host())).identify(out, job.budget);
  }

  private Exploration here(Checkpoint place) {
    Checkpoint checkpoint = new PairedCheckpoint(place, monitor.coverage());
    Explorer explorer =
        new Explorer(program, new Settings(job.matcher, values.threads, job.budget, monitor));
    Explorer.WithStates found =
        values.pictures
            ? explorer.exploreWithStates(input.host(), Page.MOST_STATES, checkpoint)
            : new Explorer.WithStates(explorer.explore(input.host(), checkpoint), null);
    states = found.states();
    if (folder != null) {
      folder.write(found.exploration().results(), 0).forEach(job.options::warn);
    }
    return found.exploration();
  }
}
