package graft.internal.interpreter.cli;

import graft.internal.contracts.check.Checker;
import graft.internal.contracts.check.Inputs;
import graft.internal.contracts.check.TripleResult;
import graft.internal.contracts.check.Verdict;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.cli.BoundOptions.Scope;
import graft.internal.interpreter.cli.InputOptions.Input;
import graft.internal.interpreter.formats.Format;
import graft.internal.interpreter.report.CheckReport;
import graft.internal.interpreter.report.CheckReport.Triple;
import graft.internal.interpreter.report.Finding;
import graft.internal.interpreter.report.Phrases;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Violation;
import java.util.ArrayList;
import java.util.List;

final class CheckCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFiles =
      flags.parameter(
          Flag.Count.MANY,
          "GRAPH",
          "Graph files, or - for standard input. Default: every graph within the bound.");

  private final Flag graphNames =
      flags.texts(1, "--graph", "NAME", "A graph declared in FILE. May be repeated.");

  private final BoundOptions bounds = new BoundOptions(flags);
  private final ProgramOptions programs = new ProgramOptions(flags);
  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);

  CheckCommand() {
    super("check", "Tries each triple on all executions from given, small or random graphs.");
  }

  @Override
  Budget budget() {
    return programs.budget();
  }

  @Override
  int execute(Session session) {
    if (!outputs.toFile() && outputs.isUsed()) {
      throw Usage.error("check writes its counterexample only to a file; give -o PATH");
    }
    outputs.validate(common.json.isSet());
    Monitor.Mode mode = programs.mode();
    if (mode == Monitor.Mode.OFF) {
      throw Usage.error("with --contracts off there is nothing to check");
    }
    Declarations declarations = load(file.given(), session);
    List<Program> chosen =
        ProgramOptions.triples(name, file.given(), declarations, programs.named());
    Scope scope = scope(declarations, session);
    List<Triple> triples = new ArrayList<>();
    HostGraph counterexample = null;
    boolean allHold = true;
    for (Program program : chosen) {
      TripleResult result =
          new Checker(program, common.matcher(), common.threads(), session.budget(), mode)
              .check(scope.inputs());
      session.log("{}: {}", program.name(), result.verdict());
      Violation violation = result.violation();
      triples.add(
          new Triple(
              result,
              violation == null
                  ? null
                  : Finding.of(violation, common.matcher(), session.budget())));
      allHold &= result.verdict() == Verdict.HOLDS;
      if (violation != null && counterexample == null) {
        counterexample = violation.trace().input();
      }
    }
    CheckReport report = new CheckReport(scope.words(), mode, triples);
    if (common.json.isSet()) {
      report.json(session.out());
    } else {
      report.text(session.out());
    }
    if (counterexample != null && outputs.toFile()) {
      outputs.write(counterexample, Format.GRAPH, session);
    }
    return counterexample != null ? Exit.VIOLATED : allHold ? Exit.HOLDS : Exit.NO_VERDICT;
  }

  private Scope scope(Declarations declarations, Session session) {
    if (bounds.isUsed() && !(graphFiles.all().isEmpty() && graphNames.all().isEmpty())) {
      throw Usage.error(
          "give either graphs or the flags that make them up, such as --nodes and --random, not both");
    }
    List<HostGraph> given =
        inputs.all(graphFiles.all(), graphNames.all(), declarations, session).stream()
            .map(Input::graph)
            .toList();
    return given.isEmpty()
        ? bounds.scope(declarations)
        : new Scope(Inputs.given(given), Phrases.count(given.size(), "given graph"));
  }
}
