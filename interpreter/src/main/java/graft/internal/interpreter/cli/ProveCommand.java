package graft.internal.interpreter.cli;

import graft.api.Options;
import graft.api.ProveResult;
import graft.api.Report;

final class ProveCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft file.");
  private final Flag program =
      flags.text(1, "--program", "NAME", "The program. Default: every triple.");
  private final Flag nodes =
      flags.integer(
          2,
          "--nodes",
          "N",
          "Look for counterexamples with at most this many nodes. Default: 4, or 3 with many labels.");
  private final Flag edges = flags.integer(3, "--edges", "M", "Likewise for edges.");
  private final Flag nodeLabels = BoundOptions.nodeLabels(flags);
  private final Flag edgeLabels = BoundOptions.edgeLabels(flags);
  private final Flag maxStates =
      flags.number(
          7, "--max-states", "N", "For each run that tries to break a triple. Default: 2000.");
  private final Flag latex = flags.toggle(8, "--latex", "Print a LaTeX document, for bussproofs.");
  private final Flag smtlib =
      flags.text(9, "--smtlib", "FOLDER", "Also write each query to Z3 that a proof rests on.");
  private final ReportFile page = ReportFile.page(flags);

  ProveCommand() {
    super(
        "prove",
        "Proves each triple for all graphs, or says what stands in the way.",
        "samples/paper/trees.graft");
  }

  @Override
  int execute(Session session, Options general) {
    if (latex.isSet() && common.json.isSet()) {
      throw Usage.error("give either --latex or --json, not both");
    }
    page.validate();
    Options options = program.isSet() ? general.withProgram(program.given()) : general;
    options = maxStates.isSet() ? options.withMaxStates(maxStates.or(0L)) : options;
    options = smtlib.isSet() ? options.withSmtlibFolder(Usage.path(smtlib.given())) : options;
    ProveResult result =
        load(file.given(), options)
            .prove(BoundOptions.bounds(nodes, edges, nodeLabels, edgeLabels), options);
    session.answer(
        result.report(), latex.isSet() ? Report.Form.LATEX : common.form(), session.out());
    page.write(result.report(), session);
    return result.triples().stream()
            .anyMatch(triple -> triple.verdict() == ProveResult.Verdict.REFUTED)
        ? Exit.VIOLATED
        : result.proved() ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
