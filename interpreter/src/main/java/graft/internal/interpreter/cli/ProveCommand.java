package graft.internal.interpreter.cli;

import graft.internal.contracts.check.Bound;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.Prover;
import graft.internal.contracts.smt.SideConditions;
import graft.internal.interpreter.report.ProveReport;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

final class ProveCommand extends FileCommand {
  /** Runs only explain a refutation, so one that never ends must not hold the answer up. */
  private static final long USUAL_STATES = 2_000;

  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft file.");
  private final Flag program =
      flags.text(1, "--program", "NAME", "The program. Default: every triple.");
  private final SearchOptions search = new SearchOptions(flags);
  private final Flag maxStates =
      flags.number(
          7, "--max-states", "N", "For each run that tries to break a triple. Default: 2000.");
  private final Flag latex = flags.toggle(8, "--latex", "Print a LaTeX document, for bussproofs.");

  ProveCommand() {
    super("prove", "Proves each triple for all graphs, or says what stands in the way.");
  }

  @Override
  Budget budget() {
    Usage.atLeast("--max-states", maxStates.number(), 1);
    return new Budget(Long.MAX_VALUE, maxStates.or(USUAL_STATES));
  }

  @Override
  int execute(Session session) {
    if (latex.isSet() && common.json.isSet()) {
      throw Usage.error("give either --latex or --json, not both");
    }
    Declarations declarations = load(file.given(), session);
    List<Program> chosen = ProgramOptions.triples(name, file.given(), declarations, program.text());
    List<String> notes = new ArrayList<>();
    Bound bound = search.bound(declarations, notes);
    List<ProveReport.Triple> triples = new ArrayList<>();
    Set<ProofResult.Verdict> verdicts = EnumSet.noneOf(ProofResult.Verdict.class);
    try (SideConditions decider = new SideConditions(bound, session.budget())) {
      for (Program triple : chosen) {
        session.budget().reportProgress(() -> "proving " + triple.name());
        ProofResult result = Prover.prove(triple, decider, bound, session.budget());
        session.log("{}: {}", triple.name(), result.verdict());
        verdicts.add(result.verdict());
        triples.add(ProveReport.Triple.of(result, common.matcher(), session.budget()));
      }
      notes.addAll(decider.notes());
    }
    ProveReport report =
        new ProveReport(bound, declarations.constraints().keySet(), triples, notes);
    if (common.json.isSet()) {
      report.json(session.out());
    } else if (latex.isSet()) {
      report.latex(session.out());
    } else {
      report.text(session.out());
    }
    return verdicts.contains(ProofResult.Verdict.REFUTED)
        ? Exit.VIOLATED
        : verdicts.equals(Set.of(ProofResult.Verdict.PROVED)) ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
