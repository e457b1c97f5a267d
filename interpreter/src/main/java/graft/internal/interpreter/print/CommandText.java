package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Spelling;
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

  private final Function<Condition, String> conditions;

  private CommandText(Function<Condition, String> conditions) {
    this.conditions = conditions;
  }

  /** The text of an assertion's condition comes from {@code conditions}. */
  public static String of(Command command, Function<Condition, String> conditions) {
    return new CommandText(conditions).text(command, SEQUENCE);
  }

  private String text(Command command, int least) {
    return switch (command.kind()) {
      case APPLY -> ruleSet((Command.Apply) command);
      case SEQUENCE ->
          bracket(join(((Command.Sequence) command).parts(), "; ", CHOICE), least > SEQUENCE);
      case CHOICE ->
          bracket(join(((Command.Choice) command).options(), " or ", BRANCH), least > CHOICE);
      case BRANCH -> bracket(branch((Command.Branch) command), least > BRANCH);
      case LOOP -> text(((Command.Loop) command).body(), BLOCK) + "!";
      case CALL -> Spelling.name(((Command.Call) command).program().name());
      case ASSERT ->
          "assert(" + conditions.apply(((Command.Assert) command).contract().condition()) + ")";
      case SKIP -> "skip";
      case BREAK -> "break";
    };
  }

  /** A rule's name, a set of rules in braces, or {@code fail}. */
  public static String ruleSet(Command.Apply apply) {
    List<String> names = apply.rules().stream().map(rule -> Spelling.name(rule.name())).toList();
    return names.isEmpty()
        ? "fail"
        : names.size() == 1 ? names.get(0) : "{" + String.join(", ", names) + "}";
  }

  private String branch(Command.Branch branch) {
    boolean bare = branch.keepsGuard() && branch.then() instanceof Command.Skip;
    Command otherwise = branch.otherwise();
    return (branch.keepsGuard() ? "try " : "if ")
        + text(branch.guard(), BLOCK)
        + (bare ? "" : " then " + text(branch.then(), BLOCK))
        + (otherwise instanceof Command.Skip ? "" : " else " + text(otherwise, BLOCK));
  }

  private String join(List<Command> parts, String separator, int least) {
    return String.join(separator, parts.stream().map(part -> text(part, least)).toList());
  }

  private static String bracket(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }
}
