package graft.internal.semantics.program;

import graft.internal.semantics.condition.Location;
import graft.internal.semantics.rule.Rule;
import java.util.List;

/** The paper's graph programs, with {@code or}, {@code break} and contracts. */
public sealed interface Command {
  Command SKIP = new Skip();
  Command FAIL = new Apply(List.of());
  Command BREAK = new Break();

  /** One constant for each record below. */
  enum Kind {
    APPLY,
    SEQUENCE,
    CHOICE,
    BRANCH,
    LOOP,
    CALL,
    ASSERT,
    SKIP,
    BREAK
  }

  /** Passes switch on this without a default, so that none can overlook a new kind. */
  Kind kind();

  /**
   * Applies one rule of the set; fails if none applies, as the empty set always does. Every failure
   * starts at such a command, so it knows where it is written.
   */
  record Apply(List<Rule> rules, Location location) implements Command {
    @Override
    public Kind kind() {
      return Kind.APPLY;
    }

    public Apply(List<Rule> rules) {
      this(rules, Location.NOWHERE);
    }
  }

  /** {@code P; Q; …}. */
  record Sequence(List<Command> parts) implements Command {
    @Override
    public Kind kind() {
      return Kind.SEQUENCE;
    }
  }

  /** {@code P or Q or …}. */
  record Choice(List<Command> options) implements Command {
    @Override
    public Kind kind() {
      return Kind.CHOICE;
    }
  }

  /** {@code if}, which discards what its guard did, or {@code try}, which keeps it on success. */
  record Branch(boolean keepsGuard, Command guard, Command then, Command otherwise)
      implements Command {
    @Override
    public Kind kind() {
      return Kind.BRANCH;
    }
  }

  /** {@code P!}. */
  record Loop(Command body, List<Contract> invariants) implements Command {
    @Override
    public Kind kind() {
      return Kind.LOOP;
    }
  }

  /** Runs another program. A {@code break} in it, as GP 2 allows, leaves the caller's loop. */
  record Call(Program program) implements Command {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }
  }

  /** {@code assert(c)}. */
  record Assert(Contract contract) implements Command {
    @Override
    public Kind kind() {
      return Kind.ASSERT;
    }
  }

  /** Does nothing. */
  record Skip() implements Command {
    @Override
    public Kind kind() {
      return Kind.SKIP;
    }
  }

  /** Leaves the innermost loop, and never crosses a guard on the way. */
  record Break() implements Command {
    @Override
    public Kind kind() {
      return Kind.BREAK;
    }
  }
}
