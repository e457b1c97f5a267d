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
    return switch (command.kind()) {
      case APPLY, ASSERT, SKIP, BREAK -> List.of();
      case SEQUENCE -> ((Command.Sequence) command).parts();
      case CHOICE -> ((Command.Choice) command).options();
      case LOOP -> List.of(((Command.Loop) command).body());
      case CALL -> List.of(((Command.Call) command).program().body());
      case BRANCH -> {
        Command.Branch branch = (Command.Branch) command;
        yield List.of(branch.guard(), branch.then(), branch.otherwise());
      }
    };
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
      found.addAll(ownContracts(command));
    }
    found.removeIf(contract -> !seen.add(contract));
    return found;
  }

  private static List<Contract> ownContracts(Command command) {
    return switch (command.kind()) {
      case APPLY, SEQUENCE, CHOICE, BRANCH, SKIP, BREAK -> List.of();
      case ASSERT -> List.of(((Command.Assert) command).contract());
      case LOOP -> ((Command.Loop) command).invariants();
      case CALL -> {
        Program callee = ((Command.Call) command).program();
        List<Contract> both = new ArrayList<>(callee.requires());
        both.addAll(callee.ensures());
        yield both;
      }
    };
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
