package graft.internal.interpreter.cli;

import graft.api.GraftGraph;
import graft.api.Options;
import java.util.List;

final class IsoCommand extends Subcommand {
  private final Flag first =
      flags.parameter(Flag.Count.ONE, "GRAPH", "A graph file, or - for standard input.");

  private final Flag second =
      flags.parameter(Flag.Count.ONE, "OTHER", "The graph to compare it with.");

  private final InputOptions inputs = new InputOptions(flags);

  IsoCommand() {
    super(
        "iso",
        "Tells whether two graphs are isomorphic.",
        "samples/cycles/shop.dot samples/colouring/cube.col");
  }

  @Override
  int execute(Session session, Options options) {
    InputOptions.refuseSecondStandardInput(List.of(first.given(), second.given()));
    GraftGraph one = inputs.source(first.given(), session).read(options);
    boolean isomorphic =
        one.isIsomorphicTo(inputs.source(second.given(), session).read(options), options);
    String text = isomorphic ? "isomorphic" : "not isomorphic";
    session.out().println(common.json.isSet() ? "{\"isomorphic\":" + isomorphic + "}" : text);
    return isomorphic ? Exit.HOLDS : Exit.VIOLATED;
  }
}
