package graft.internal.interpreter.cli;

import graft.api.CheckResult;
import graft.api.GraftFile;
import graft.api.GraftGraph;
import graft.api.Options;
import graft.api.Violation;
import java.util.List;

final class CheckCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFiles = flags.graphs(Flag.Count.MANY, "every graph within the bound");

  private final Flag graphNames =
      flags.texts(1, "--graph", "NAME", "A graph declared in FILE. May be repeated.");

  private final BoundOptions bounds = new BoundOptions(flags);
  private final ProgramOptions programs = new ProgramOptions(flags);
  private final ClusterOptions cluster = new ClusterOptions(flags);
  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);
  private final ReportFile page = ReportFile.page(flags);
  private final ReportFile junit = ReportFile.junit(flags);

  CheckCommand() {
    super(
        "check",
        "Tries each triple on all executions from given, small or random graphs.",
        "samples/cycles/cycles.graft --nodes 3 --edges 3",
        "samples/closure/closure.graft samples/closure/morning.graph",
        "samples/cycles/cycles.graft --random 20 --junit results.xml");
  }

  @Override
  int execute(Session session, Options general) {
    if (!outputs.toFile() && outputs.isUsed()) {
      throw Usage.error("check writes its counterexample only to a file; give -o PATH");
    }
    outputs.validate(common.json.isSet(), session);
    page.validate();
    junit.validate();
    if (bounds.isUsed() && !(graphFiles.all().isEmpty() && graphNames.all().isEmpty())) {
      throw Usage.error(
          "give either graphs or the flags that make them up, such as --nodes and --random, not both");
    }
    Options options = cluster.apply(bounds.apply(programs.apply(general)));
    GraftFile loaded = load(file.given(), options);
    List<GraftGraph> given =
        inputs.all(graphFiles.all(), graphNames.all(), loaded, session, options);
    CheckResult result =
        given.isEmpty() ? loaded.check(bounds.bounds(), options) : loaded.check(given, options);
    session.answer(result.report(), common.form(), session.out());
    junit.write(result.report(), session);
    page.write(result.report(), session);
    for (CheckResult.Triple triple : result.triples()) {
      Violation violation = triple.violation();
      if (violation != null) {
        if (outputs.toFile()) {
          outputs.write(violation.input(), session, options);
        }
        return Exit.VIOLATED;
      }
    }
    return result.holds() ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
