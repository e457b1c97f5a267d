package graft.internal.interpreter.cli;

import graft.internal.interpreter.report.Reports;
import graft.internal.semantics.jgrapht.Isomorphism;
import java.util.List;

final class IsoCommand extends Subcommand {
  private final Flag first =
      flags.parameter(Flag.Count.ONE, "GRAPH", "A graph file, or - for standard input.");

  private final Flag second =
      flags.parameter(Flag.Count.ONE, "OTHER", "The graph to compare it with.");

  private final InputOptions inputs = new InputOptions(flags);

  IsoCommand() {
    super("iso", "Tells whether two graphs are isomorphic.");
  }

  @Override
  int execute(Session session) {
    InputOptions.refuseSecondStandardInput(List.of(first.given(), second.given()));
    boolean isomorphic =
        Isomorphism.test(
            inputs.one(first.given(), session).graph(),
            inputs.one(second.given(), session).graph(),
            session.budget());
    Reports.isomorphism(isomorphic, common.json.isSet(), session.out());
    return isomorphic ? Exit.HOLDS : Exit.VIOLATED;
  }
}
