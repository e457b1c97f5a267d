package graft.internal.interpreter.frontend;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Program;
import java.util.IdentityHashMap;

/** Finds the programs that a {@code break} can leave, as it can a procedure of GP 2. */
public final class Breaks {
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
    if (command instanceof Command.Call call) {
      return escapeFrom(call.program());
    } else if (command instanceof Command.Branch branch) {
      return escapeFrom(branch.then()) || escapeFrom(branch.otherwise());
    } else if (command instanceof Command.Loop) {
      return false;
    }
    for (Command part : Commands.children(command)) {
      if (escapeFrom(part)) {
        return true;
      }
    }
    return command instanceof Command.Break;
  }
}
