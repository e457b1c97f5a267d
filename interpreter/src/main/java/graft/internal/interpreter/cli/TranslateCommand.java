package graft.internal.interpreter.cli;

import graft.api.ConditionResult;
import graft.api.GraftFile.Target;
import graft.api.Options;
import java.util.List;

final class TranslateCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag constraint =
      flags.required(1, "--constraint", "COND", "A condition, such as the name of a constraint.");

  private final Flag to =
      flags.required(
          2,
          "--to",
          "mso|normal|condition",
          "One mso block, the normal form without paths, or a condition without blocks.");

  TranslateCommand() {
    super(
        "translate",
        "Translates between conditions and MSO sentences.",
        "samples/paper/trees.graft --constraint col --to mso",
        "samples/paper/trees.graft --constraint col --to normal");
  }

  @Override
  int execute(Session session, Options options) {
    Target target = to.choice(List.of(Target.MSO, Target.NORMAL, Target.CONDITION));
    ConditionResult result =
        load(file.given(), options).translate(constraint.given(), target, options);
    session.answer(result.report(), common.form(), session.out());
    return Exit.HOLDS;
  }
}
