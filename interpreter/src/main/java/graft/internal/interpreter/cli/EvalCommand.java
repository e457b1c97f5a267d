package graft.internal.interpreter.cli;

import graft.api.EvalResult;
import graft.api.GraftFile;
import graft.api.GraftGraph;
import graft.api.Options;
import java.util.List;

final class EvalCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFiles = flags.graphs(Flag.Count.MANY, "each graph of FILE");

  private final Flag constraints =
      flags.texts(
          1,
          "--constraint",
          "COND",
          "May be repeated. Default: each constraint of FILE without parameters.");

  private final Flag graphNames =
      flags.texts(2, "--graph", "NAME", "A graph declared in FILE. May be repeated.");

  private final InputOptions inputs = new InputOptions(flags);
  private final ReportFile page = ReportFile.page(flags);

  EvalCommand() {
    super(
        "eval",
        "Decides constraints on graphs, and says why.",
        "samples/paper/acyclicity.graft samples/cycles/shop.dot --constraint cyclic",
        "samples/paper/acyclicity.graft --constraint 'forall (v)->(w) . path(w, v)'");
  }

  @Override
  int execute(Session session, Options options) {
    page.validate();
    GraftFile loaded = load(file.given(), options);
    List<GraftGraph> given =
        inputs.all(graphFiles.all(), graphNames.all(), loaded, session, options);
    if (given.isEmpty() && loaded.graphs().isEmpty() && !loaded.graphNames().isEmpty()) {
      remedy = "for an imported graph, give " + InputOptions.choices(loaded);
    }
    EvalResult result =
        loaded.eval(constraints.all(), given.isEmpty() ? loaded.graphs() : given, options);
    session.answer(result.report(), common.form(), session.out());
    page.write(result.report(), session);
    for (EvalResult.Value value : result.values()) {
      if (value.holds() == EvalResult.Truth.FALSE) {
        return Exit.VIOLATED;
      }
    }
    return result.report().stopReason() == null ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
