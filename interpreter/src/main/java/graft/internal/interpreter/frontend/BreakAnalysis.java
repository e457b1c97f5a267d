package graft.internal.interpreter.frontend;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds the programs that a {@code break} can leave, as it can a procedure of GP 2. */
public final class BreakAnalysis {
  private final IdentityHashMap<Program, Boolean> known = new IdentityHashMap<>();

  public boolean escapeFrom(Program program) {
    Boolean escapes = known.get(program);
    if (escapes == null) {
      escapes = escapeFrom(program.body());
      known.put(program, escapes);
    }
    return escapes;
  }

  /** The error for calling such a program where no loop catches its {@code break}. */
  public static String needsLoop(Program program, boolean inGuard) {
    return "'"
        + program.name()
        + "' can end in 'break', so it must be called in a loop"
        + (inGuard ? " inside the guard" : "");
  }

  private boolean escapeFrom(Command command) {
    return switch (command.kind()) {
      case BREAK -> true;
      case APPLY, LOOP, ASSERT, SKIP -> false;
      case CALL -> escapeFrom(((Command.Call) command).program());
      case SEQUENCE -> escapeFromAny(((Command.Sequence) command).parts());
      case CHOICE -> escapeFromAny(((Command.Choice) command).options());
      case BRANCH -> {
        Command.Branch branch = (Command.Branch) command;
        yield escapeFrom(branch.then()) || escapeFrom(branch.otherwise());
      }
    };
  }

  private boolean escapeFromAny(List<Command> commands) {
    for (Command command : commands) {
      if (escapeFrom(command)) {
        return true;
      }
    }
    return false;
  }
}
