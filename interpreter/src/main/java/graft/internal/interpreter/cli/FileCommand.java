package graft.internal.interpreter.cli;

import graft.api.GraftFile;
import graft.api.Options;

/** A command that loads rules and programs from a file. */
abstract class FileCommand extends Subcommand {
  private final Flag reflectRoots =
      flags.toggle(80, "--reflect-roots", "In GP 2 rules, a node without (R) matches no root.");

  FileCommand(String name, String description) {
    super(name, description);
  }

  GraftFile load(String file, Options options) {
    return GraftFile.load(Usage.path(file), options.withReflectRoots(reflectRoots.isSet()));
  }
}
