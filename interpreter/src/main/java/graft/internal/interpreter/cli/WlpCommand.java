package graft.internal.interpreter.cli;

import graft.api.ConditionResult;
import graft.api.GraftFile;
import graft.api.GraftFile.Stage;
import graft.api.Options;
import java.util.List;

final class WlpCommand extends FileCommand {
  private static final List<Stage> STAGES =
      List.of(Stage.A, Stage.L, Stage.DANG, Stage.APP, Stage.PRE);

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
    super(
        "wlp",
        "Prints the weakest liberal precondition of a loop-free command.",
        "samples/paper/trees.graft --of init --post col",
        "samples/paper/trees.graft --of grow --stage App --latex");
  }

  @Override
  int execute(Session session, Options general) {
    Options options = general.withRaw(raw.isSet()).withLatex(latex.isSet());
    GraftFile loaded = load(file.given(), options);
    ConditionResult result =
        stage.isSet()
            ? loaded.wlp(stage.choice(STAGES), of.given(), post.text(), options)
            : loaded.wlp(of.given(), post.text(), options);
    session.answer(result.report(), common.form(), session.out());
    return Exit.HOLDS;
  }
}
