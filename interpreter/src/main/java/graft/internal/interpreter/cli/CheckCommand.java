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
import graft.internal.interpreter.report.Triples;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Violation;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "check",
    description = "Tries each triple on all executions from given, small or random graphs.")
final class CheckCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "A .graft or .gp2 file.")
  String file = "";

  @Parameters(
      index = "1..*",
      paramLabel = "GRAPH",
      description = "Graph files, or - for standard input. Default: every graph within the bound.")
  List<String> graphFiles = new ArrayList<>();

  @Option(
      names = "--graph",
      order = 1,
      paramLabel = "NAME",
      description = "A graph declared in FILE. May be repeated.")
  List<String> graphNames = new ArrayList<>();

  @Mixin BoundOptions bounds = new BoundOptions();
  @Mixin ProgramOptions programs = new ProgramOptions();
  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  Budget budget() {
    return programs.budget();
  }

  @Override
  int execute(Session session) {
    if (!outputs.toFile() && (outputs.to != null || outputs.path != null)) {
      throw Usage.error("check writes its counterexample only to a file; give -o PATH");
    }
    outputs.validate(common.json);
    Monitor.Mode mode = programs.mode();
    if (mode == Monitor.Mode.OFF) {
      throw Usage.error("with --contracts off there is nothing to check");
    }
    Declarations declarations = load(file, session);
    List<Program> chosen = triples(declarations);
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
    if (common.json) {
      report.json(session.out());
    } else {
      report.text(session.out());
    }
    if (counterexample != null && outputs.toFile()) {
      outputs.write(counterexample, Format.GRAPH, session);
    }
    return counterexample != null ? Exit.VIOLATED : allHold ? Exit.HOLDS : Exit.NO_VERDICT;
  }

  private List<Program> triples(Declarations declarations) {
    if (Loader.isGp2(file)) {
      throw new BadInput(
          Diagnostic.error(
              file,
              "a GP 2 file has no contracts; check a .graft file beside it, such as: import \""
                  + Usage.path(file).getFileName()
                  + "\" program main requires true ensures true { Main }"));
    }
    if (programs.name != null) {
      Program program = programs.entry(declarations);
      if (!Triples.reachesContract(program)) {
        throw new BadInput(
            Diagnostic.error(file, "program '" + program.name() + "' has no contract to check"));
      }
      return List.of(program);
    }
    List<Program> triples =
        Usage.own(declarations.programs()).values().stream().filter(Triples::isTriple).toList();
    if (triples.isEmpty()) {
      throw new BadInput(
          Diagnostic.error(
              file, "nothing to check: no program has requires, ensures, invariant or assert"));
    }
    return triples;
  }

  private Scope scope(Declarations declarations, Session session) {
    if (bounds.isUsed() && !(graphFiles.isEmpty() && graphNames.isEmpty())) {
      throw Usage.error(
          "give either graphs or the flags that make them up, such as --nodes and --random, not both");
    }
    List<HostGraph> given =
        inputs.all(graphFiles, graphNames, declarations, session).stream()
            .map(Input::graph)
            .toList();
    return given.isEmpty()
        ? bounds.scope(declarations)
        : new Scope(Inputs.given(given), Phrases.count(given.size(), "given graph"));
  }
}
