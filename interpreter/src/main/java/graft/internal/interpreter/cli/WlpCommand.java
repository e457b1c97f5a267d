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
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "wlp",
    description = "Prints the weakest liberal precondition of a loop-free command.")
final class WlpCommand extends FileCommand {
  private static final String[] STAGES = {"A", "L", "Dang", "App", "Pre"};

  @Parameters(index = "0", paramLabel = "FILE", description = "A .graft or .gp2 file.")
  String file = "";

  @Option(
      names = "--of",
      order = 1,
      required = true,
      paramLabel = "COMMAND",
      description = "A command without loops, such as the name of a rule.")
  String of = "";

  @Option(
      names = "--post",
      order = 2,
      paramLabel = "COND",
      description = "The postcondition. Dang and App need none.")
  @Nullable String post;

  @Option(
      names = "--stage",
      order = 3,
      paramLabel = "A|L|Dang|App|Pre",
      description = "Show one construction for a single rule.")
  @Nullable String stage;

  @Option(names = "--raw", order = 4, description = "Do not simplify.")
  boolean raw;

  @Option(names = "--latex", order = 5, description = "Typeset the condition.")
  boolean latex;

  @Override
  int execute(Session session) {
    Declarations declarations = load(file, session);
    Command command = Loader.command(declarations, "--of", of);
    Condition given = post == null ? null : Loader.condition(declarations, "--post", post);
    Limits limits = new Limits(session.budget(), Limits.standard().size());
    WlpReport report =
        stage == null
            ? whole(command, given, limits)
            : stage(STAGES[Usage.choice("--stage", stage, STAGES)], command, given, limits);
    String text = report.render(latex);
    if (common.json) {
      report.json(text, session.out());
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
        raw ? Wlp.raw(command, required(given), limits) : Wlp.of(command, required(given), limits),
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
        raw ? condition : Simplifier.simplify(condition, context, limits), context);
  }

  private static Condition required(@Nullable Condition given) {
    if (given == null) {
      throw Usage.error("missing --post COND, the postcondition");
    }
    return given;
  }
}
