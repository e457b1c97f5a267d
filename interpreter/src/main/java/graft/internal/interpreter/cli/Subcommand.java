package graft.internal.interpreter.cli;

import graft.api.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One command: it reads its options, calls the API, and writes the report. */
abstract class Subcommand {
  final String name;
  final String description;

  /** Arguments for the help. They work from the root of a checkout or of the unpacked archive. */
  final List<String> examples;

  final Flags flags = new Flags();
  final CommonOptions common = new CommonOptions(flags);
  final FileUses files = new FileUses();

  /** Advice to follow the errors, should the command end in bad input. */
  @Nullable String remedy;

  Subcommand(String name, String description, String... examples) {
    this.name = name;
    this.description = description;
    this.examples = List.of(examples);
  }

  /** Whether {@code -o} may name the file of the input graph. */
  boolean mayReplaceInput() {
    return false;
  }

  /** Returns the exit code. The options are those that the common flags ask for. */
  abstract int execute(Session session, Options options);
}
