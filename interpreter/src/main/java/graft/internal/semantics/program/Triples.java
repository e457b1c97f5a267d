package graft.internal.semantics.program;

/** Tells which programs have contracts. */
public final class Triples {
  private Triples() {}

  /** Whether the program has a contract of its own, or one written in its body. */
  public static boolean isTriple(Program program) {
    return !program.requires().isEmpty()
        || !program.ensures().isEmpty()
        || hasContract(program.body());
  }

  /** Whether the program, or one that it calls, has a contract. */
  public static boolean reachesContract(Program program) {
    return !Commands.contracts(program).isEmpty();
  }

  /** Does not follow calls. */
  private static boolean hasContract(Command command) {
    return switch (command.kind()) {
      case ASSERT -> true;
      case APPLY, CALL, SKIP, BREAK -> false;
      case LOOP ->
          !((Command.Loop) command).invariants().isEmpty()
              || hasContract(((Command.Loop) command).body());
      case SEQUENCE, CHOICE, BRANCH ->
          Commands.children(command).stream().anyMatch(Triples::hasContract);
    };
  }
}
