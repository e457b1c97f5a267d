package graft.internal.interpreter.cli;

import graft.api.Options;

/** One command: it reads its options, calls the API, and writes the report. */
abstract class Subcommand {
  final String name;
  final String description;
  final Flags flags = new Flags();
  final CommonOptions common = new CommonOptions(flags);

  Subcommand(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Returns the exit code. The options are those that the common flags ask for. */
  abstract int execute(Session session, Options options);
}
