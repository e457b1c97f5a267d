package graft.internal.interpreter.cli;

import graft.internal.semantics.limit.Budget;

/** One command: it reads its options, calls the engine, and hands the result to a report. */
abstract class Subcommand {
  final String name;
  final String description;
  final Flags flags = new Flags();
  final CommonOptions common = new CommonOptions(flags);

  Subcommand(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** The limits that the options ask for. */
  Budget budget() {
    return Budget.unlimited();
  }

  /** Returns the exit code. */
  abstract int execute(Session session);
}
