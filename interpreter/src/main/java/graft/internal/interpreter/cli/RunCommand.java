package graft.internal.interpreter.cli;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.cli.InputOptions.Input;
import graft.internal.interpreter.report.Checks;
import graft.internal.interpreter.report.Finding;
import graft.internal.interpreter.report.RunReport;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Execution;
import graft.internal.semantics.program.Execution.Outcome;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Runner;
import graft.internal.semantics.program.Settings;
import graft.internal.semantics.program.Violation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "run",
    description = "Runs a program once, and prints the result graph.")
final class RunCommand extends FileCommand {
  private static final int MOST_ITEMS_TO_EXPLORE = 64;
  private static final long MOST_STATES = 2000;
  private static final long MOST_STEPS = 50_000;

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

  @Option(
      names = "--seed",
      order = 2,
      paramLabel = "N",
      description = "Make random choices from this seed. Default: the first match.")
  @Nullable Long seed;

  @Option(names = "--trace", order = 3, description = "List the steps.")
  boolean trace;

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
    Execution execution =
        Runner.run(
            program,
            input.graph(),
            new Settings(common.matcher(), 1, session.budget(), monitor),
            seed,
            trace);
    session.log("{} after {} steps", execution.outcome(), execution.steps());
    Violation violation = execution.violation();
    Finding finding =
        violation == null
            ? null
            : Finding.of(shortest(program, violation, session), common.matcher(), session.budget());
    RunReport report = new RunReport(program, execution, finding, Checks.of(mode, monitor));

    if (report.graph() != null && (outputs.toFile() || !common.json)) {
      outputs.write(execution.graph(), input.format(), session);
    }
    if (common.json) {
      report.json(session.out());
    } else {
      report.text(session.err(), common.quiet);
    }
    return exit(execution.outcome());
  }

  /** The same contract broken in fewer steps, if a modest exploration finds that. */
  private Violation shortest(Program program, Violation found, Session session) {
    HostGraph input = found.trace().input();
    if (found.trace().steps().isEmpty()
        || input.nodeCount() + input.edgeCount() > MOST_ITEMS_TO_EXPLORE) {
      return found;
    }
    Budget budget = session.sideBudget(MOST_STEPS, Math.min(MOST_STATES, programs.maxStates));
    Settings settings = new Settings(common.matcher(), 1, budget, new Monitor(Monitor.Mode.ON));
    Violation other = new Explorer(program, settings).explore(input.copy()).violation();
    return other != null
            && other.contract() == found.contract()
            && other.trace().steps().size() < found.trace().steps().size()
        ? other
        : found;
  }

  private static int exit(Outcome outcome) {
    return switch (outcome) {
      case GRAPH -> Exit.HOLDS;
      case FAIL -> Exit.FAILED;
      case VIOLATION -> Exit.VIOLATED;
      case LIMIT -> Exit.NO_VERDICT;
    };
  }
}
