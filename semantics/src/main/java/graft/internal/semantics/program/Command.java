package graft.internal.semantics.program;

import graft.internal.semantics.condition.Location;
import graft.internal.semantics.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's graph programs, with {@code or}, {@code break} and contracts. */
public sealed interface Command {
  Command SKIP = new Skip();
  Command FAIL = new Apply(List.of());
  Command BREAK = new Break();

  /**
   * Applies one rule of the set; fails if none applies, as the empty set always does. Every failure
   * starts at such a command, so it knows where it is written.
   */
  record Apply(List<Rule> rules, Location location) implements Command {
    public Apply(List<Rule> rules) {
      this(rules, Location.NOWHERE);
    }
  }

  /** {@code P; Q; …}. */
  record Sequence(List<Command> parts) implements Command {}

  /** {@code P or Q or …}. */
  record Choice(List<Command> options) implements Command {}

  /** {@code if}, which discards what its guard did, or {@code try}, which keeps it on success. */
  record Branch(boolean keepsGuard, Command guard, Command then, Command otherwise)
      implements Command {}

  /** {@code P!}. */
  record Loop(Command body, @Nullable Contract invariant) implements Command {}

  /** Runs another program. A {@code break} in it, as GP 2 allows, leaves the caller's loop. */
  record Call(Program program) implements Command {}

  /** {@code assert(c)}. */
  record Assert(Contract contract) implements Command {}

  /** Does nothing. */
  record Skip() implements Command {}

  /** Leaves the innermost loop, and never crosses a guard on the way. */
  record Break() implements Command {}
}
