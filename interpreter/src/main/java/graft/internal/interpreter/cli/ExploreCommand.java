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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "explore",
    description = "Finds every outcome of a program, up to isomorphism.")
final class ExploreCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "A .graft or .gp2 file.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "GRAPH",
      description = "A graph file, or - for standard input. Default: the empty graph.")
  @Nullable String graphFile;

  @Option(
      names = "--graph",
      order = 1,
      paramLabel = "NAME",
      description = "Start from a graph declared in FILE.")
  @Nullable String graphName;

  @Option(names = "--count", order = 2, description = "Count the results, and do not print them.")
  boolean count;

  @Mixin ProgramOptions programs = new ProgramOptions();
  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  Budget budget() {
    return programs.budget();
  }

  @Override
  int execute(Session session) {
    outputs.validate(common.json);
    Monitor.Mode mode = programs.mode();
    Declarations declarations = load(file, session);
    Program program = programs.entry(declarations);
    Input input = inputs.one(graphFile, graphName, declarations, session);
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
        !outputs.toFile() && !common.json && !count && (outputs.to != null || outputs.path != null);
    if (outputs.toFile() || bareGraphs) {
      outputs.writeNumbered(exploration.results(), input.format(), session);
    }
    if (common.json) {
      report.json(session.out(), !count);
    } else {
      report.text(
          bareGraphs ? session.err() : session.out(), !count && !bareGraphs && !outputs.toFile());
    }
    return violation != null
        ? Exit.VIOLATED
        : exploration.complete() ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
