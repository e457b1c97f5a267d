package graft.internal.interpreter.cli;

import graft.internal.contracts.wlp.A;
import graft.internal.contracts.wlp.App;
import graft.internal.contracts.wlp.Dang;
import graft.internal.contracts.wlp.L;
import graft.internal.contracts.wlp.Limits;
import graft.internal.contracts.wlp.Pre;
import graft.internal.contracts.wlp.Simplifier;
import graft.internal.contracts.wlp.Wlp;
import graft.internal.interpreter.report.WlpReport;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.rule.Rule;
import org.jspecify.annotations.Nullable;

final class WlpCommand extends FileCommand {
  private static final String[] STAGES = {"A", "L", "Dang", "App", "Pre"};

  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag of =
      flags.required(1, "--of", "COMMAND", "A command without loops, such as the name of a rule.");

  private final Flag post =
      flags.text(2, "--post", "COND", "The postcondition. Dang and App need none.");

  private final Flag stage =
      flags.text(3, "--stage", "A|L|Dang|App|Pre", "Show one construction for a single rule.");

  private final Flag raw = flags.toggle(4, "--raw", "Do not simplify.");

  private final Flag latex = flags.toggle(5, "--latex", "Typeset the condition.");

  WlpCommand() {
    super("wlp", "Prints the weakest liberal precondition of a loop-free command.");
  }

  @Override
  int execute(Session session) {
    Declarations declarations = load(file.given(), session);
    Command command = Loader.command(declarations, "--of", of.given());
    Condition given = !post.isSet() ? null : Loader.condition(declarations, "--post", post.given());
    Limits limits = new Limits(session.budget(), Limits.standard().size());
    WlpReport report =
        !stage.isSet()
            ? whole(command, given, limits)
            : stage(STAGES[Usage.choice("--stage", stage.given(), STAGES)], command, given, limits);
    String text = report.render(latex.isSet());
    if (common.json.isSet()) {
      WlpReport.json(text, session.out());
    } else {
      session.out().println(text);
    }
    return Exit.HOLDS;
  }

  private WlpReport whole(Command command, @Nullable Condition given, Limits limits) {
    if (!Wlp.isLoopFree(command)) {
      throw Usage.error("--of has a loop, and wlp is computed only for loop-free commands");
    }
    return new WlpReport(
        raw.isSet()
            ? Wlp.raw(command, required(given), limits)
            : Wlp.of(command, required(given), limits),
        Pattern.EMPTY);
  }

  private WlpReport stage(String name, Command command, @Nullable Condition given, Limits limits) {
    if (!(command instanceof Command.Apply apply) || apply.rules().size() != 1) {
      throw Usage.error("--stage needs --of to be a single rule");
    }
    Rule rule = apply.rules().get(0);
    return switch (name) {
      case "A" -> tidy(A.of(rule, required(given), limits), rule.right(), limits);
      case "L" ->
          tidy(L.of(rule, A.of(rule, required(given), limits), limits), rule.left(), limits);
      case "Dang" -> tidy(Dang.of(rule), rule.left(), limits);
      case "App" -> tidy(App.of(apply.rules(), limits), Pattern.EMPTY, limits);
      default -> tidy(Pre.of(rule, required(given), limits), Pattern.EMPTY, limits);
    };
  }

  private WlpReport tidy(Condition condition, Pattern context, Limits limits) {
    return new WlpReport(
        raw.isSet() ? condition : Simplifier.simplify(condition, context, limits), context);
  }

  private static Condition required(@Nullable Condition given) {
    if (given == null) {
      throw Usage.error("missing --post COND, the postcondition");
    }
    return given;
  }
}
