package graft.internal.interpreter.cli;

import graft.api.ExploreResult;
import graft.api.GraftFile;
import graft.api.GraftGraph;
import graft.api.GraphSource;
import graft.api.Options;
import graft.api.Report;

final class ExploreCommand extends FileCommand {
  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFile = flags.graphs(Flag.Count.OPTIONAL, "the empty graph");

  private final Flag graphName =
      flags.text(1, "--graph", "NAME", "Start from a graph declared in FILE.");

  private final Flag count =
      flags.toggle(2, "--count", "Count the results, and do not print them.");

  private final ProgramOptions programs = new ProgramOptions(flags);
  private final ClusterOptions cluster = new ClusterOptions(flags);
  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);
  private final ReportFile page = ReportFile.page(flags);

  ExploreCommand() {
    super(
        "explore",
        "Finds every outcome of a program, up to isomorphism.",
        "samples/paper/trees.graft",
        "samples/philosophers/philosophers.graft --graph table --count");
  }

  /** The results get numbers, so the file that {@code -o} names is itself not written. */
  @Override
  boolean mayReplaceInput() {
    return true;
  }

  @Override
  int execute(Session session, Options general) {
    boolean json = common.json.isSet();
    boolean folder = outputs.toFolder();
    if (!folder) {
      outputs.validate(json, session);
    }
    page.validate();
    Options options =
        cluster
            .apply(programs.apply(folder ? outputs.withFolder(general) : general))
            .withPictures(page.isWanted())
            .withCountOnly(count.isSet() && !outputs.toFile());
    GraftFile loaded = load(file.given(), options);
    GraphSource source = inputs.source(graphFile, graphName, session);
    GraftGraph input =
        source != null
            ? source.read(options)
            : InputOptions.declared(graphName, loaded, common.quiet.isSet(), session);
    outputs.addNumbered(files, input);
    ExploreResult result = loaded.explore(input, options);
    boolean withheld = !json && !result.complete() && outputs.wouldFlood(result.results(), session);
    boolean bareGraphs = !outputs.toFile() && !json && !count.isSet() && outputs.isUsed();
    if (outputs.toFile() || (bareGraphs && !withheld)) {
      outputs.writeNumbered(result.results(), session, options);
    }
    boolean brief = count.isSet() || bareGraphs || withheld || (!json && outputs.toFile());
    Report report = brief ? result.report().brief() : result.report();
    session.answer(report, common.form(), bareGraphs ? session.err() : session.out());
    if (withheld) {
      session.note(
          "the results so far are too large to show; to get them, give -o PATH or redirect standard output");
    }
    page.write(result.report(), session);
    return result.violation() != null
        ? Exit.VIOLATED
        : result.complete() ? Exit.HOLDS : Exit.NO_VERDICT;
  }
}
