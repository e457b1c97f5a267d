package graft.internal.semantics.program;

import graft.internal.semantics.condition.DirectionDependence;
import graft.internal.semantics.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rules and contracts of a program that depend on the direction of edges. */
public final class DirectionDependentParts {
  private DirectionDependentParts() {}

  /** The first such part, in words, or null. */
  public static @Nullable String first(Program program) {
    DirectionDependence use = new DirectionDependence();
    for (Command command : Commands.within(program.body())) {
      List<Rule> rules =
          switch (command.kind()) {
            case APPLY -> ((Command.Apply) command).rules();
            case SEQUENCE, CHOICE, BRANCH, LOOP, CALL, ASSERT, SKIP, BREAK -> List.of();
          };
      for (Rule rule : rules) {
        if (DirectionDependence.in(rule.left())
            || use.in(rule.where())
            || use.in(rule.after())
            || rule.computed().values().stream().anyMatch(use::in)) {
          return "rule " + rule.name();
        }
      }
    }
    for (Contract contract : Commands.contracts(program)) {
      if (use.in(contract.condition())) {
        return "the " + contract.kind().keyword() + " of " + contract.program();
      }
    }
    return null;
  }
}
