package graft.internal.interpreter.cli;

import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.program.Declarations;
import picocli.CommandLine.Option;

/** A command that loads rules and programs from a file. */
abstract class FileCommand extends Subcommand {
  @Option(
      names = "--reflect-roots",
      order = 80,
      description = "In GP 2 rules, a node without (R) matches no root.")
  boolean reflectRoots;

  Declarations load(String file, Session session) {
    Declarations declarations = Loader.load(Usage.path(file), file, reflectRoots, session::warn);
    session.log(
        "loaded {}: {} rules, {} programs",
        file,
        declarations.rules().size(),
        declarations.programs().size());
    return declarations;
  }
}
