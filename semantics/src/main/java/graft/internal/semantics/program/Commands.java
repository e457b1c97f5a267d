package graft.internal.semantics.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Takes commands apart. */
public final class Commands {
  private Commands() {}

  /** The direct subcommands; of a call, the body of its program. */
  public static List<Command> children(Command command) {
    if (command instanceof Command.Sequence sequence) {
      return sequence.parts();
    } else if (command instanceof Command.Choice choice) {
      return choice.options();
    } else if (command instanceof Command.Branch branch) {
      return List.of(branch.guard(), branch.then(), branch.otherwise());
    } else if (command instanceof Command.Loop loop) {
      return List.of(loop.body());
    } else if (command instanceof Command.Call call) {
      return List.of(call.program().body());
    }
    return List.of();
  }

  /** The command and all that it contains or calls, each once, in the order written. */
  public static List<Command> within(Command command) {
    List<Command> found = new ArrayList<>();
    collect(command, Collections.newSetFromMap(new IdentityHashMap<>()), found);
    return found;
  }

  /** Every contract that running the program may check. */
  public static List<Contract> contracts(Program program) {
    Set<Contract> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Contract> found = new ArrayList<>();
    for (Command command : within(new Command.Call(program))) {
      if (command instanceof Command.Call call) {
        found.addAll(call.program().requires());
        found.addAll(call.program().ensures());
      } else if (command instanceof Command.Loop loop && loop.invariant() != null) {
        found.add(loop.invariant());
      } else if (command instanceof Command.Assert assertion) {
        found.add(assertion.contract());
      }
    }
    found.removeIf(contract -> !seen.add(contract));
    return found;
  }

  private static void collect(Command command, Set<Command> seen, List<Command> found) {
    if (seen.add(command)) {
      found.add(command);
      for (Command child : children(command)) {
        collect(child, seen, found);
      }
    }
  }
}
