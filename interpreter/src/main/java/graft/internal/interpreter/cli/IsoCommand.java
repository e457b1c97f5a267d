package graft.internal.interpreter.cli;

import graft.internal.interpreter.report.Reports;
import graft.internal.semantics.jgrapht.Isomorphism;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "iso", description = "Tells whether two graphs are isomorphic.")
final class IsoCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A graph file, or - for standard input.")
  String first = "";

  @Parameters(index = "1", paramLabel = "OTHER", description = "The graph to compare it with.")
  String second = "";

  @Mixin InputOptions inputs = new InputOptions();

  @Override
  int execute(Session session) {
    InputOptions.refuseSecondStandardInput(List.of(first, second));
    boolean isomorphic =
        Isomorphism.test(
            inputs.one(first, session).graph(),
            inputs.one(second, session).graph(),
            session.budget());
    Reports.isomorphism(isomorphic, common.json, session.out());
    return isomorphic ? Exit.HOLDS : Exit.VIOLATED;
  }
}
