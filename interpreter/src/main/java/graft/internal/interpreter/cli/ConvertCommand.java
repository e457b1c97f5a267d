package graft.internal.interpreter.cli;

import graft.api.GraftGraph;
import graft.api.GraphFormat;
import graft.api.Options;

final class ConvertCommand extends Subcommand {
  private final Flag file =
      flags.parameter(Flag.Count.ONE, "GRAPH", "A graph file, or - for standard input.");

  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);

  ConvertCommand() {
    super(
        "convert",
        "Writes a graph in another format.",
        "samples/cycles/shop.dot --to json",
        "samples/colouring/cube.col --undirected both -o cube.graphml");
  }

  @Override
  boolean mayReplaceInput() {
    return !inputs.picksOne() && !outputs.draws();
  }

  @Override
  int execute(Session session, Options options) {
    outputs.validate(common.json.isSet(), session);
    GraftGraph graph = inputs.source(file.given(), session).read(options);
    session.poll();
    if (outputs.toFile() || !common.json.isSet()) {
      outputs.write(graph, session, options);
    }
    if (common.json.isSet()) {
      graph.write(session.out(), GraphFormat.named("json"), options);
    }
    return Exit.HOLDS;
  }
}
