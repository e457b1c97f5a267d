package graft.internal.interpreter.cli;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.gp2.Gp2;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Breaks;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that execute programs. */
final class ProgramOptions {
  @Option(
      names = "--program",
      order = 20,
      paramLabel = "NAME",
      description = "The program. Default: main, Main or the only one; for check, every triple.")
  @Nullable String name;

  @Option(
      names = "--contracts",
      order = 21,
      paramLabel = "off|on|wlp",
      description = "on checks contracts; wlp (default) also cross-checks every step.")
  @Nullable String contracts;

  @Option(
      names = "--max-steps",
      order = 22,
      paramLabel = "N",
      description = "Stop after this many rule applications.")
  long maxSteps = Long.MAX_VALUE;

  @Option(
      names = "--max-states",
      order = 23,
      paramLabel = "N",
      description = "Stop exploring after this many states.")
  long maxStates = Long.MAX_VALUE;

  Budget budget() {
    Usage.atLeast("--max-steps", maxSteps, 0);
    Usage.atLeast("--max-states", maxStates, 1);
    return new Budget(maxSteps, maxStates);
  }

  Monitor.Mode mode() {
    if (contracts == null) {
      return Monitor.Mode.DEFAULT;
    }
    return switch (Usage.choice("--contracts", contracts, "off", "on", "wlp")) {
      case 0 -> Monitor.Mode.OFF;
      case 1 -> Monitor.Mode.ON;
      default -> Monitor.Mode.WLP;
    };
  }

  /**
   * The named program; else the file's {@code main}, {@code Main} or only program; else the like
   * among imports.
   */
  Program entry(Declarations file) {
    Program program = chosen(file);
    if (new Breaks().escapeFrom(program)) {
      throw new BadInput(Diagnostic.error(file.file(), Breaks.needsLoop(program, false)));
    }
    return program;
  }

  private Program chosen(Declarations file) {
    if (name != null) {
      return Usage.declared(file, "program", file.programs(), name);
    }
    Set<String> own = Usage.own(file.programs()).keySet();
    Set<String> names = own.isEmpty() ? file.programs().keySet() : own;
    if (names.size() == 1 || file.programs().containsKey("main")) {
      return Usage.declared(
          file, "program", file.programs(), names.size() == 1 ? names.iterator().next() : "main");
    } else if (names.contains(Gp2.MAIN)) {
      return Usage.declared(file, "program", file.programs(), Gp2.MAIN);
    }
    throw new BadInput(
        Diagnostic.error(
            file.file(),
            names.isEmpty()
                ? "the file has no program"
                : "there is no program 'main'; choose one with --program: "
                    + Phrases.list(List.copyOf(names))));
  }
}
