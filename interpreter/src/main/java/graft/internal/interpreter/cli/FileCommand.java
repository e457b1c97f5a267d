package graft.internal.interpreter.cli;

import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.program.Declarations;

/** A command that loads rules and programs from a file. */
abstract class FileCommand extends Subcommand {
  private final Flag reflectRoots =
      flags.toggle(80, "--reflect-roots", "In GP 2 rules, a node without (R) matches no root.");

  FileCommand(String name, String description) {
    super(name, description);
  }

  Declarations load(String file, Session session) {
    Declarations declarations =
        Loader.load(Usage.path(file), file, reflectRoots.isSet(), session::warn);
    session.log(
        "loaded {}: {} rules, {} programs",
        file,
        declarations.rules().size(),
        declarations.programs().size());
    return declarations;
  }
}
