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

final class RunCommand extends FileCommand {
  private static final int MOST_ITEMS_TO_EXPLORE = 64;
  private static final long MOST_STATES = 2000;
  private static final long MOST_STEPS = 50_000;

  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFile =
      flags.parameter(
          Flag.Count.OPTIONAL,
          "GRAPH",
          "A graph file, or - for standard input. Default: the empty graph.");

  private final Flag graphName =
      flags.text(1, "--graph", "NAME", "Start from a graph declared in FILE.");

  private final Flag seed =
      flags.number(
          2, "--seed", "N", "Make random choices from this seed. Default: the first match.");

  private final Flag trace = flags.toggle(3, "--trace", "List the steps.");

  private final ProgramOptions programs = new ProgramOptions(flags);
  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);

  RunCommand() {
    super("run", "Runs a program once, and prints the result graph.");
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
    Execution execution =
        Runner.run(
            program,
            input.graph(),
            new Settings(common.matcher(), 1, session.budget(), monitor),
            seed.number(),
            trace.isSet());
    session.log("{} after {} steps", execution.outcome(), execution.steps());
    Violation violation = execution.violation();
    Finding finding =
        violation == null
            ? null
            : Finding.of(shortest(program, violation, session), common.matcher(), session.budget());
    RunReport report = new RunReport(program, execution, finding, Checks.of(mode, monitor));

    if (report.graph() != null && (outputs.toFile() || !common.json.isSet())) {
      outputs.write(execution.graph(), input.format(), session);
    }
    if (common.json.isSet()) {
      report.json(session.out());
    } else {
      report.text(session.err(), common.quiet.isSet());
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
    Budget budget = session.sideBudget(MOST_STEPS, Math.min(MOST_STATES, programs.maxStates()));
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
