package graft.api;

import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.remote.Cluster;
import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.JUnitXml;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.html.Page;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.collect.MappedList;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tries triples on all executions from many inputs. */
final class CheckJob {
  private static final int EXHAUSTIVE_SIZE = 4;
  private static final int RANDOM_NODES = 8;
  private static final int RANDOM_EDGES = 12;

  private final Declarations file;
  private final Sources sources;
  private final Job job;

  CheckJob(Declarations file, Sources sources, Job job) {
    this.file = file;
    this.sources = sources;
    this.job = job;
  }

  CheckResult given(List<GraftGraph> graphs) {
    UndirectedInput.note(ProgramSelection.triples("check", file, job.options), graphs, job);
    Inputs inputs = Inputs.given(new MappedList<>(List.copyOf(graphs), GraftGraph::host));
    return check(inputs, Phrases.count(graphs.size(), "given graph"));
  }

  CheckResult within(Bounds bounds) {
    if (bounds.random == 0) {
      Bound bound = bounds.resolve(file, EXHAUSTIVE_SIZE, EXHAUSTIVE_SIZE);
      return check(Inputs.bounded(bound), "every graph of " + CheckReport.describe(bound));
    }
    Bound bound = bounds.resolve(file, RANDOM_NODES, RANDOM_EDGES);
    long seed = Objects.requireNonNullElse(job.options.values.seed, 0L);
    String graphs = Phrases.count(bounds.random, "random graph") + " (seed " + seed + ")";
    return check(
        Inputs.random(bound, bounds.random, seed), graphs + " of " + CheckReport.describe(bound));
  }

  private CheckResult check(Inputs inputs, String words) {
    Monitor.Mode mode = job.options.mode();
    if (mode == Monitor.Mode.OFF) {
      throw new BadInputException("", "with --contracts off there is nothing to check");
    }
    List<CheckReport.Triple> reported =
        tryAll(ProgramSelection.triples("check", file, job.options), inputs);
    CheckReport report = new CheckReport(words, mode, reported);
    String path = file.file();
    Report.Content page = out -> out.print(Page.of(report));
    Report.Content junit = out -> JUnitXml.write(report, path, out);
    return new CheckResult(
        reported.stream().map(CheckJob::triple).toList(),
        new Report(report, Map.of(Report.Form.HTML, page, Report.Form.JUNIT_XML, junit)));
  }

  private static CheckResult.Triple triple(CheckReport.Triple reported) {
    TripleResult result = reported.result();
    return new CheckResult.Triple(
        result.program().name(),
        switch (result.verdict()) {
          case HOLDS -> CheckResult.Verdict.HOLDS;
          case VIOLATED -> CheckResult.Verdict.VIOLATED;
          case VACUOUS -> CheckResult.Verdict.VACUOUS;
          case UNKNOWN -> CheckResult.Verdict.UNKNOWN;
        },
        result.inputs(),
        result.wlpChecks(),
        TraceSteps.violation(reported.explained(), GraftGraph.empty()));
  }

  private List<CheckReport.Triple> tryAll(List<Program> programs, Inputs inputs) {
    List<CheckReport.Triple> results = new ArrayList<>();
    try (JobResources resources =
        new JobResources(job, sources, command(), out -> inputs.identify(out, job.budget))) {
      for (Program program : programs) {
        Cluster cluster = resources.cluster();
        Checkpoint checkpoint = resources.checkpoint("triple-" + (results.size() + 1));
        TripleResult result =
            cluster != null
                ? cluster.check(resources.remoteJob(program), program, inputs, checkpoint)
                : new TripleChecker(
                        program,
                        job.matcher,
                        job.options.values.threads,
                        job.budget,
                        job.options.mode())
                    .check(inputs, checkpoint);
        job.log(program.name() + ": " + result.verdict());
        results.add(new CheckReport.Triple(result, job.explain(result.violation())));
      }
    }
    return results;
  }

  /** The limits belong to the job, since they decide which inputs count as unfinished. */
  private String command() {
    Options.Values values = job.options.values;
    return "check"
        + (values.program == null ? "" : " --program " + values.program)
        + (values.maxSteps == Long.MAX_VALUE ? "" : " --max-steps " + values.maxSteps)
        + (values.maxStates == null ? "" : " --max-states " + values.maxStates);
  }
}
