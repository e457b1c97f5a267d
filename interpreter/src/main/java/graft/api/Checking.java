package graft.api;

import graft.internal.contracts.check.Bound;
import graft.internal.contracts.check.Checker;
import graft.internal.contracts.check.Inputs;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.Finding;
import graft.internal.interpreter.report.Phrases;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tries triples on all executions from many inputs. */
final class Checking {
  private static final int EXHAUSTIVE_SIZE = 4;
  private static final int RANDOM_NODES = 8;
  private static final int RANDOM_EDGES = 12;

  private Checking() {}

  static CheckResult given(Declarations file, List<GraftGraph> graphs, Job job) {
    Inputs inputs = Inputs.given(GraftGraph.hosts(List.copyOf(graphs)));
    return check(file, inputs, Phrases.count(graphs.size(), "given graph"), job);
  }

  static CheckResult within(Declarations file, Bounds bounds, Job job) {
    if (bounds.random == 0) {
      Bound bound = bounds.resolve(file, EXHAUSTIVE_SIZE, EXHAUSTIVE_SIZE);
      return check(
          file, Inputs.bounded(bound), "every graph of " + CheckReport.describe(bound), job);
    }
    Bound bound = bounds.resolve(file, RANDOM_NODES, RANDOM_EDGES);
    long seed = Objects.requireNonNullElse(job.options.values.seed, 0L);
    String words =
        Phrases.count(bounds.random, "random graph")
            + " (seed "
            + seed
            + ") of "
            + CheckReport.describe(bound);
    return check(file, Inputs.random(bound, bounds.random, seed), words, job);
  }

  private static CheckResult check(Declarations file, Inputs inputs, String words, Job job) {
    Monitor.Mode mode = job.options.mode();
    if (mode == Monitor.Mode.OFF) {
      throw new BadInputException("", "with --contracts off there is nothing to check");
    }
    List<CheckReport.Triple> reported = new ArrayList<>();
    List<CheckResult.Triple> triples = new ArrayList<>();
    for (Program program : Entries.triples("check", file, job.options)) {
      TripleResult result =
          new Checker(program, job.matcher, job.options.values.threads, job.budget, mode)
              .check(inputs);
      job.log(program.name() + ": " + result.verdict());
      Violation violation = result.violation();
      Finding finding = violation == null ? null : Finding.of(violation, job.matcher, job.budget);
      reported.add(new CheckReport.Triple(result, finding));
      triples.add(
          new CheckResult.Triple(
              program.name(),
              CheckResult.Verdict.valueOf(result.verdict().name()),
              result.inputs(),
              result.wlpChecks(),
              Steps.violation(finding, GraftGraph.empty())));
    }
    return new CheckResult(
        List.copyOf(triples), Reporting.of(new CheckReport(words, mode, reported), file.file()));
  }
}
