package graft.internal.interpreter.cli;

import graft.internal.interpreter.cli.InputOptions.Input;
import graft.internal.interpreter.formats.Format;

final class ConvertCommand extends Subcommand {
  private final Flag file =
      flags.parameter(Flag.Count.ONE, "GRAPH", "A graph file, or - for standard input.");

  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);

  ConvertCommand() {
    super("convert", "Writes a graph in another format.");
  }

  @Override
  int execute(Session session) {
    outputs.validate(common.json.isSet());
    Input input = inputs.one(file.given(), session);
    session.budget().poll();
    if (outputs.toFile() || !common.json.isSet()) {
      outputs.write(input.graph(), input.format(), session);
    }
    if (common.json.isSet()) {
      OutputOptions.print(input.graph(), Format.JSON, session);
    }
    return Exit.HOLDS;
  }
}
