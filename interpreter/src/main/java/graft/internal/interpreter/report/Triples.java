package graft.internal.interpreter.report;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which programs have contracts. */
public final class Triples {
  private Triples() {}

  /** Whether the program has a contract of its own, or one written in its body. */
  public static boolean isTriple(Program program) {
    return inProgram(program, null);
  }

  /** Whether the program, or one that it calls, has a contract. */
  public static boolean reachesContract(Program program) {
    return inProgram(program, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  /** Follows calls only if there is a set to remember them in. */
  private static boolean inProgram(Program program, @Nullable Set<Program> called) {
    return !program.requires().isEmpty()
        || !program.ensures().isEmpty()
        || inCommand(program.body(), called);
  }

  private static boolean inCommand(Command command, @Nullable Set<Program> called) {
    if (command instanceof Command.Sequence sequence) {
      return inAny(sequence.parts(), called);
    } else if (command instanceof Command.Choice choice) {
      return inAny(choice.options(), called);
    } else if (command instanceof Command.Branch branch) {
      return inAny(List.of(branch.guard(), branch.then(), branch.otherwise()), called);
    } else if (command instanceof Command.Loop loop) {
      return loop.invariant() != null || inCommand(loop.body(), called);
    } else if (command instanceof Command.Call call) {
      return called != null && called.add(call.program()) && inProgram(call.program(), called);
    }
    return command instanceof Command.Assert;
  }

  private static boolean inAny(List<Command> commands, @Nullable Set<Program> called) {
    for (Command command : commands) {
      if (inCommand(command, called)) {
        return true;
      }
    }
    return false;
  }
}
