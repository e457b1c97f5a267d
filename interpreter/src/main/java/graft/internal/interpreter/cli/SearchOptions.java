package graft.internal.interpreter.cli;

import graft.internal.contracts.check.Alphabet;
import graft.internal.contracts.check.Bound;
import graft.internal.interpreter.report.Phrases;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Declarations;
import java.util.List;

/** The flags that say among which graphs {@code prove} looks for counterexamples. */
final class SearchOptions {
  private static final int USUAL_SIZE = 4;
  private static final int LEAST_SIZE = 3;
  private static final int MOST_GRAPHS = 20_000;

  private final Flag nodes;
  private final Flag edges;
  private final Flag nodeLabels;
  private final Flag edgeLabels;

  SearchOptions(Flags flags) {
    nodes =
        flags.integer(
            2,
            "--nodes",
            "N",
            "Look for counterexamples with at most this many nodes. Default: 4, or 3 with many labels.");
    edges = flags.integer(3, "--edges", "M", "Likewise for edges.");
    nodeLabels =
        flags.text(
            5,
            "--node-labels",
            "LIST",
            "Such as red,3,empty. Default: blank and those that FILE puts on nodes.");
    edgeLabels = flags.text(6, "--edge-labels", "LIST", "Likewise for edges.");
  }

  /** A size that was not given is lowered while there are too many graphs, with a note. */
  Bound bound(Declarations file, List<String> notes) {
    Alphabet alphabet = Alphabet.of(file);
    List<Label> onNodes = BoundOptions.labels("--node-labels", nodeLabels, alphabet.nodeLabels());
    List<Label> onEdges = BoundOptions.labels("--edge-labels", edgeLabels, alphabet.edgeLabels());
    Bound usual =
        new Bound(
            BoundOptions.size("--nodes", nodes, USUAL_SIZE),
            BoundOptions.size("--edges", edges, USUAL_SIZE),
            false,
            onNodes,
            onEdges);
    Bound bound = usual;
    if (!edges.isSet() && hasTooManyGraphs(bound)) {
      bound = new Bound(bound.nodes(), LEAST_SIZE, false, onNodes, onEdges);
    }
    if (!nodes.isSet() && hasTooManyGraphs(bound)) {
      bound = new Bound(LEAST_SIZE, bound.edges(), false, onNodes, onEdges);
    }
    if (bound != usual) {
      notes.add(
          "With these labels there are many graphs, so the bound is lowered to "
              + Phrases.count(bound.nodes(), "node")
              + " and "
              + Phrases.count(bound.edges(), "edge")
              + ". --nodes and --edges set it.");
    }
    return bound;
  }

  /**
   * Divides the graphs on n numbered nodes by n!, which is a little low where they are symmetric.
   */
  private static boolean hasTooManyGraphs(Bound bound) {
    double total = 0;
    double labellings = 1;
    for (int n = 1; n <= bound.nodes() && total <= MOST_GRAPHS && labellings > 0; n++) {
      labellings *= (double) bound.nodeLabels().size() / n;
      double kinds = (double) n * n * bound.edgeLabels().size();
      double multisets = 1;
      for (int m = 1; m <= bound.edges(); m++) {
        multisets *= (kinds + m) / m;
      }
      total += labellings * multisets;
    }
    return total > MOST_GRAPHS;
  }
}
