package graft.internal.interpreter.cli;

import graft.internal.interpreter.cli.InputOptions.Input;
import graft.internal.interpreter.formats.Format;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "convert", description = "Writes a graph in another format.")
final class ConvertCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A graph file, or - for standard input.")
  String file = "";

  @Mixin InputOptions inputs = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  int execute(Session session) {
    outputs.validate(common.json);
    Input input = inputs.one(file, session);
    session.budget().poll();
    if (outputs.toFile() || !common.json) {
      outputs.write(input.graph(), input.format(), session);
    }
    if (common.json) {
      OutputOptions.print(input.graph(), Format.JSON, session);
    }
    return Exit.HOLDS;
  }
}
