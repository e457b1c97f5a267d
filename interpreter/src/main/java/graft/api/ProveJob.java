package graft.api;

import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.GraphCountEstimate;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.Prover;
import graft.internal.contracts.smt.SideConditionDecider;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.ProofLatex;
import graft.internal.interpreter.report.ProveReport;
import graft.internal.interpreter.report.QueryFolder;
import graft.internal.interpreter.report.html.Page;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Proves triples. */
final class ProveJob {
  /** Runs only explain a refutation, so one that never ends must not hold the answer up. */
  private static final long USUAL_STATES = 2_000;

  private static final int USUAL_SIZE = 4;
  private static final int LEAST_SIZE = 3;
  private static final int MOST_GRAPHS = 20_000;

  private ProveJob() {}

  static ProveResult prove(Declarations file, Bounds bounds, Options options) {
    if (bounds.simple || bounds.random > 0) {
      throw new BadInputException("", "prove takes neither --simple nor --random");
    }
    return Job.perform(
        options.values.maxStates == null ? options.withMaxStates(USUAL_STATES) : options,
        job -> prove(file, bounds, job));
  }

  private static ProveResult prove(Declarations file, Bounds bounds, Job job) {
    List<Program> chosen = ProgramSelection.triples("prove", file, job.options);
    List<String> notes = new ArrayList<>();
    Bound bound = bound(file, bounds, notes);
    Path smtlib = job.options.values.smtlibFolder;
    QueryFolder queries = smtlib == null ? null : QueryFolder.prepare(smtlib);
    List<ProveReport.Triple> triples = new ArrayList<>();
    SideConditionDecider decider = new SideConditionDecider(bound, job.budget);
    for (Program triple : chosen) {
      job.budget.reportProgress(() -> "proving " + triple.name());
      ProofResult result = Prover.prove(triple, decider, bound, job.budget);
      job.log(triple.name() + ": " + result.verdict());
      triples.add(ProveReport.Triple.of(result, job.matcher, job.budget));
      if (queries != null) {
        queries.write(result);
      }
    }
    notes.addAll(decider.notes());
    if (queries != null) {
      queries.finish(job.options::warn);
    }
    ProveReport report = new ProveReport(bound, file.constraints().keySet(), triples, notes);
    Report.Content page = out -> out.print(Page.of(report));
    Report.Content latex = out -> ProofLatex.write(report, out);
    return new ProveResult(
        triples.stream().map(ProveJob::triple).toList(),
        new Report(report, Map.of(Report.Form.HTML, page, Report.Form.LATEX, latex)));
  }

  private static ProveResult.Triple triple(ProveReport.Triple reported) {
    ProofResult result = reported.result();
    ProofResult.Refutation refutation = result.refutation();
    return new ProveResult.Triple(
        result.program().name(),
        switch (result.verdict()) {
          case PROVED -> ProveResult.Verdict.PROVED;
          case BOUNDED -> ProveResult.Verdict.BOUNDED;
          case REFUTED -> ProveResult.Verdict.REFUTED;
          case UNKNOWN -> ProveResult.Verdict.UNKNOWN;
        },
        refutation == null ? null : GraftGraph.unnamed(refutation.counterexample()),
        TraceSteps.violation(reported.explained(), GraftGraph.empty()));
  }

  /** A size that was not given is lowered while there are too many graphs, with a note. */
  private static Bound bound(Declarations file, Bounds given, List<String> notes) {
    Bound usual = given.resolve(file, USUAL_SIZE, USUAL_SIZE);
    Bound bound = usual;
    if (given.edges == null && GraphCountEstimate.exceeds(bound, MOST_GRAPHS)) {
      bound = given.resolve(file, USUAL_SIZE, LEAST_SIZE);
    }
    if (given.nodes == null && GraphCountEstimate.exceeds(bound, MOST_GRAPHS)) {
      bound = given.resolve(file, LEAST_SIZE, bound.edges());
    }
    if (bound != usual) {
      notes.add(
          "With these labels there are many graphs, so the bound is lowered to "
              + Phrases.size(bound.nodes(), bound.edges())
              + ". --nodes and --edges set it.");
    }
    return bound;
  }
}
