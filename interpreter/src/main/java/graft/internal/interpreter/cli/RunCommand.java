package graft.internal.interpreter.cli;

import graft.api.GraftFile;
import graft.api.GraftGraph;
import graft.api.GraphSource;
import graft.api.Options;
import graft.api.Report;
import graft.api.RunResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class RunCommand extends FileCommand {
  /** As in the JSON answer: writing more from a full heap takes minutes. */
  private static final int MOST_ITEMS_IN_FULL_HEAP = 1_000_000;

  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag graphFile = flags.graphs(Flag.Count.OPTIONAL, "the empty graph");

  private final Flag graphName =
      flags.text(1, "--graph", "NAME", "Start from a graph declared in FILE.");

  private final Flag seed =
      flags.number(
          2, "--seed", "N", "Make random choices from this seed. Default: the first match.");

  private final Flag trace = flags.toggle(3, "--trace", "List the steps.");

  private final ProgramOptions programs = new ProgramOptions(flags);
  private final InputOptions inputs = new InputOptions(flags);
  private final OutputOptions outputs = new OutputOptions(flags);
  private final ReportFile page = ReportFile.page(flags);

  RunCommand() {
    super(
        "run",
        "Runs a program once, and prints the result graph.",
        "samples/cycles/cycles.graft samples/cycles/shop.dot",
        "samples/paper/trees.graft --trace --report run.html",
        "samples/gp2/forest.gp2 samples/gp2/forest.host -o forest.json");
  }

  @Override
  boolean mayReplaceInput() {
    return !inputs.picksOne() && !outputs.draws();
  }

  @Override
  int execute(Session session, Options general) {
    boolean json = common.json.isSet();
    outputs.validate(json, session);
    page.validate();
    Options options =
        programs.apply(general).withTrace(trace.isSet()).withPictures(page.isWanted());
    options = seed.isSet() ? options.withSeed(seed.or(0L)) : options;
    GraftFile loaded = load(file.given(), options);
    GraphSource source = inputs.source(graphFile, graphName, session);
    RunResult result =
        source != null
            ? loaded.run(source, options)
            : loaded.run(
                InputOptions.declared(graphName, loaded, common.quiet.isSet(), session), options);
    GraftGraph graph = result.graph();
    String withheld = null;
    if (graph != null && (outputs.toFile() || !json)) {
      withheld =
          result.outcome() == RunResult.Outcome.LIMIT
              ? whyWithheld(graph, result.report(), session)
              : null;
      if (withheld == null) {
        outputs.write(graph, session, options);
      }
    }
    Report report = common.quiet.isSet() ? result.report().brief() : result.report();
    session.answer(report, common.form(), json ? session.out() : session.err());
    if (withheld != null) {
      session.note(withheld);
    }
    page.write(result.report(), session);
    return exit(result.outcome());
  }

  /** Why the graph of a run that was stopped is not written, or null if it is. */
  private @Nullable String whyWithheld(GraftGraph graph, Report report, Session session) {
    long items = (long) graph.nodeCount() + graph.edgeCount();
    boolean fillsHeap =
        Session.OUT_OF_MEMORY.equals(report.stopReason()) && items > MOST_ITEMS_IN_FULL_HEAP;
    if (files.replacesInput()) {
      return "the run did not finish, so its input file is left as it was; to get the graph so far, give -o another name";
    } else if (fillsHeap && !outputs.toFile()) {
      return "the graph so far has "
          + items
          + " nodes and edges, and fills the heap; to get it all the same, give -o PATH";
    } else if (outputs.wouldFlood(List.of(graph), session)) {
      return "the graph so far is too large to show (nodes: "
          + graph.nodeCount()
          + ", edges: "
          + graph.edgeCount()
          + "); to get it, give -o PATH or redirect standard output";
    }
    return null;
  }

  private static int exit(RunResult.Outcome outcome) {
    return switch (outcome) {
      case GRAPH -> Exit.HOLDS;
      case FAIL -> Exit.FAILED;
      case VIOLATION -> Exit.VIOLATED;
      case LIMIT -> Exit.NO_VERDICT;
    };
  }
}
