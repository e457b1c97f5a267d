package graft.internal.interpreter.cli;

import graft.api.Options;
import graft.api.Options.Contracts;
import java.util.List;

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

  Options apply(Options given) {
    Options options = name.isSet() ? given.withProgram(name.given()) : given;
    options = maxSteps.isSet() ? options.withMaxSteps(maxSteps.or(0L)) : options;
    options = maxStates.isSet() ? options.withMaxStates(maxStates.or(0L)) : options;
    List<Contracts> modes = List.of(Contracts.OFF, Contracts.ON, Contracts.WLP);
    return contracts.isSet() ? options.withContracts(contracts.choice(modes)) : options;
  }
}
