package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Words;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.program.Command;
import java.util.List;
import java.util.function.Function;

/** Prints a command on one line, with the brackets that it needs and without loop invariants. */
public final class CommandText {
  private static final int SEQUENCE = 0;
  private static final int CHOICE = 1;
  private static final int BRANCH = 2;
  private static final int BLOCK = 3;

  private CommandText() {}

  /** The text of an assertion's condition comes from {@code conditions}. */
  public static String of(Command command, Function<Condition, String> conditions) {
    return of(command, SEQUENCE, conditions);
  }

  private static String of(Command command, int least, Function<Condition, String> conditions) {
    if (command instanceof Command.Sequence sequence) {
      return bracket(join(sequence.parts(), "; ", CHOICE, conditions), least > SEQUENCE);
    } else if (command instanceof Command.Choice choice) {
      return bracket(join(choice.options(), " or ", BRANCH, conditions), least > CHOICE);
    } else if (command instanceof Command.Branch branch) {
      boolean bare = branch.keepsGuard() && branch.then() instanceof Command.Skip;
      return bracket(
          (branch.keepsGuard() ? "try " : "if ")
              + of(branch.guard(), BLOCK, conditions)
              + (bare ? "" : " then " + of(branch.then(), BLOCK, conditions))
              + (branch.otherwise() instanceof Command.Skip
                  ? ""
                  : " else " + of(branch.otherwise(), BLOCK, conditions)),
          least > BRANCH);
    } else if (command instanceof Command.Loop loop) {
      return of(loop.body(), BLOCK, conditions) + "!";
    } else if (command instanceof Command.Apply apply) {
      List<String> names = apply.rules().stream().map(rule -> Words.name(rule.name())).toList();
      return names.isEmpty()
          ? "fail"
          : names.size() == 1 ? names.get(0) : "{" + String.join(", ", names) + "}";
    } else if (command instanceof Command.Call call) {
      return Words.name(call.program().name());
    } else if (command instanceof Command.Assert assertion) {
      return "assert(" + conditions.apply(assertion.contract().condition()) + ")";
    }
    return command instanceof Command.Break ? "break" : "skip";
  }

  private static String join(
      List<Command> parts, String separator, int least, Function<Condition, String> conditions) {
    return String.join(separator, parts.stream().map(part -> of(part, least, conditions)).toList());
  }

  private static String bracket(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }
}
