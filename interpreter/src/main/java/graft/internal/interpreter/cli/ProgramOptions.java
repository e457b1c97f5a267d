package graft.internal.interpreter.cli;

import graft.internal.contracts.monitor.Monitor;
import graft.internal.interpreter.gp2.Gp2;
import graft.internal.interpreter.report.Phrases;
import graft.internal.interpreter.report.Triples;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Breaks;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The flags of the commands that execute programs. */
final class ProgramOptions {
  private final Flag name;
  private final Flag contracts;
  private final Flag maxSteps;
  private final Flag maxStates;

  ProgramOptions(Flags flags) {
    name =
        flags.text(
            20,
            "--program",
            "NAME",
            "The program. Default: main, Main or the only one; for check, every triple.");
    contracts =
        flags.text(
            21,
            "--contracts",
            "off|on|wlp",
            "on checks contracts; wlp (default) also cross-checks every step.");
    maxSteps = flags.number(22, "--max-steps", "N", "Stop after this many rule applications.");
    maxStates = flags.number(23, "--max-states", "N", "Stop exploring after this many states.");
  }

  @Nullable String named() {
    return name.text();
  }

  long maxStates() {
    return maxStates.or(Long.MAX_VALUE);
  }

  Budget budget() {
    Usage.atLeast("--max-steps", maxSteps.or(Long.MAX_VALUE), 0);
    Usage.atLeast("--max-states", maxStates(), 1);
    return new Budget(maxSteps.or(Long.MAX_VALUE), maxStates());
  }

  Monitor.Mode mode() {
    if (!contracts.isSet()) {
      return Monitor.Mode.DEFAULT;
    }
    return switch (Usage.choice("--contracts", contracts.given(), "off", "on", "wlp")) {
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
    return startable(file, chosen(file));
  }

  /** The named program, or else every triple of the file, for a command that wants contracts. */
  static List<Program> triples(
      String command, String path, Declarations file, @Nullable String named) {
    if (Loader.isGp2(path)) {
      throw new BadInput(
          Diagnostic.error(
              path,
              "a GP 2 file has no contracts; "
                  + command
                  + " a .graft file beside it, such as: import \""
                  + Usage.path(path).getFileName()
                  + "\" program main requires true ensures true { Main }"));
    }
    if (named != null) {
      Program program = startable(file, Usage.declared(file, "program", file.programs(), named));
      if (!Triples.reachesContract(program)) {
        throw new BadInput(
            Diagnostic.error(
                path, "program '" + program.name() + "' has no contract to " + command));
      }
      return List.of(program);
    }
    List<Program> triples =
        Usage.own(file.programs()).values().stream().filter(Triples::isTriple).toList();
    if (triples.isEmpty()) {
      throw new BadInput(
          Diagnostic.error(
              path,
              "nothing to " + command + ": no program has requires, ensures, invariant or assert"));
    }
    return triples;
  }

  private static Program startable(Declarations file, Program program) {
    if (new Breaks().escapeFrom(program)) {
      throw new BadInput(Diagnostic.error(file.file(), Breaks.needsLoop(program, false)));
    }
    return program;
  }

  private Program chosen(Declarations file) {
    if (name.isSet()) {
      return Usage.declared(file, "program", file.programs(), name.given());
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
