package graft.internal.interpreter.cli;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.cli.InputOptions.Input;
import graft.internal.interpreter.report.Checks;
import graft.internal.interpreter.report.ExploreReport;
import graft.internal.interpreter.report.Finding;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Exploration;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Settings;
import graft.internal.semantics.program.Violation;

final class ExploreCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFile =
      flags.parameter(
          Flag.Count.OPTIONAL,
          "GRAPH",
          "A graph file, or - for standard input. Default: the empty graph.");

  private final Flag graphName =
      flags.text(1, "--graph", "NAME", "Start from a graph declared in FILE.");

  private final Flag count =
      flags.toggle(2, "--count", "Count the results, and do not print them.");

  private final ProgramOptions programs = new ProgramOptions(flags);
  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);

  ExploreCommand() {
    super("explore", "Finds every outcome of a program, up to isomorphism.");
  }

  @Override
  Budget budget() {
    return programs.budget();
  }

  @Override
  int execute(Session session) {
    outputs.validate(common.json.isSet());
    Monitor.Mode mode = programs.mode();
    Declarations declarations = load(file.given(), session);
    Program program = programs.entry(declarations);
    Input input = inputs.one(graphFile.text(), graphName.text(), declarations, session);
    Monitor monitor = new Monitor(mode);
    Settings settings = new Settings(common.matcher(), common.threads(), session.budget(), monitor);
    Exploration exploration = new Explorer(program, settings).explore(input.graph());
    session.log("explored {} states", exploration.states());
    Violation violation = exploration.violation();
    Finding finding =
        violation == null ? null : Finding.of(violation, common.matcher(), session.budget());
    ExploreReport report =
        new ExploreReport(program, exploration, finding, Checks.of(mode, monitor));

    boolean bareGraphs =
        !outputs.toFile() && !common.json.isSet() && !count.isSet() && outputs.isUsed();
    if (outputs.toFile() || bareGraphs) {
      outputs.writeNumbered(exploration.results(), input.format(), session);
    }
    if (common.json.isSet()) {
      report.json(session.out(), !count.isSet());
    } else {
      report.text(
          bareGraphs ? session.err() : session.out(),
          !count.isSet() && !bareGraphs && !outputs.toFile());
    }
    return violation != null
        ? Exit.VIOLATED
        : exploration.complete() ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
