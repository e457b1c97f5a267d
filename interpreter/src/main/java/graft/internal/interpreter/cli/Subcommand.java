package graft.internal.interpreter.cli;

import graft.internal.semantics.limit.Budget;
import picocli.CommandLine.Mixin;

/** One command: it reads its options, calls the engine, and hands the result to a report. */
abstract class Subcommand {
  @Mixin CommonOptions common = new CommonOptions();

  /** The limits that the options ask for. */
  Budget budget() {
    return Budget.unlimited();
  }

  /** Returns the exit code. */
  abstract int execute(Session session);
}
