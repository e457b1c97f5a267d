package graft.internal.interpreter.cli;

import graft.api.GraftFile;
import graft.api.Options;
import graft.api.Picture;
import java.util.stream.Stream;

final class DrawCommand extends FileCommand {
  private final Flag file =
      flags.parameter(
          Flag.Count.ONE,
          "FILE|GRAPH",
          "A .graft or .gp2 file, a graph file, or - for a graph on standard input.");
  private final Flag rules =
      flags.texts(1, "--rule", "NAME", "May be repeated. Default: every rule of FILE.");
  private final Flag constraint =
      flags.text(2, "--constraint", "COND", "A condition, such as the name of a constraint.");
  private final Flag graphName = flags.text(3, "--graph", "NAME", "A graph declared in FILE.");
  private final InputOptions inputs = new InputOptions(flags);
  private final Flag output =
      flags.text(50, "--output", "PATH.svg", "Default: standard output.").alias("-o");

  DrawCommand() {
    super(
        "draw",
        "Draws a graph, rules or a condition as SVG.",
        "samples/cycles/shop.dot -o shop.svg",
        "samples/paper/trees.graft --rule grow -o grow.svg");
  }

  @Override
  int execute(Session session, Options options) {
    boolean toFile = output.isSet() && !output.given().equals("-");
    if (common.json.isSet()) {
      throw Usage.error("draw writes SVG, and has no --json");
    } else if (toFile) {
      if (Usage.path(output.given()).toFile().getName().contains(".")
          && !Usage.hasExtension(output.given(), ".svg")) {
        throw Usage.error(
            "draw writes only SVG, so -o takes a .svg file, not '" + output.given() + "'");
      }
      Usage.requireWritable(output.given());
    }
    Picture picture = draw(session, options);
    if (toFile) {
      session.beginSaving();
      picture.write(Usage.path(output.given()));
    } else {
      session.out().print(picture.svg());
    }
    return Exit.HOLDS;
  }

  private Picture draw(Session session, Options options) {
    String path = file.given();
    long choices = Stream.of(rules, constraint, graphName).filter(Flag::isSet).count();
    if (choices > 1) {
      throw Usage.error("give only one of --rule, --constraint and --graph");
    } else if (choices == 0 && !Usage.namesProgram(path)) {
      return inputs.source(path, session).read(options).draw(options);
    }
    GraftFile loaded = load(path, options);
    if (constraint.isSet()) {
      return loaded.drawCondition(constraint.given(), options);
    }
    return graphName.isSet()
        ? loaded.graph(graphName.given()).draw(options)
        : loaded.drawRules(rules.all(), options);
  }
}
