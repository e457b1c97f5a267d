package graft.internal.interpreter.report.html;

import graft.internal.interpreter.draw.Diagram;
import graft.internal.interpreter.draw.Emphasis;
import graft.internal.interpreter.draw.FrameLayout;
import graft.internal.interpreter.report.Phrases;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Mark;
import java.util.List;
import java.util.function.Supplier;

/**
 * As much of a graph as a picture can hold.
 *
 * @param note says what is left out; empty if nothing is
 */
record GraphExcerpt(Diagram diagram, String note) {
  static final int MOST_WHOLE = 40;
  private static final int MOST_AROUND = 24;

  static GraphExcerpt of(HostGraph graph) {
    return around(graph, List.of(), "");
  }

  /** The whole of a small graph, and of a large one the neighbourhood of the focus. */
  static GraphExcerpt around(HostGraph graph, List<Integer> focus, String nameOfFocus) {
    int most = graph.nodeCount() <= MOST_WHOLE ? MOST_WHOLE : MOST_AROUND;
    Diagram diagram = Diagram.around(graph, focus, most);
    int nodes = diagram.nodes().size();
    int edges = diagram.edges().size();
    if (nodes == graph.nodeCount() && edges == graph.edgeCount()) {
      return new GraphExcerpt(diagram, "");
    }
    String part =
        focus.isEmpty()
            ? "A part of the graph"
            : (focus.size() > nodes ? "A part of " : "The neighbourhood of ") + nameOfFocus;
    String ofNodes = nodes + " of " + Phrases.count(graph.nodeCount(), "node");
    String ofEdges = edges + " of " + Phrases.count(graph.edgeCount(), "edge");
    return new GraphExcerpt(diagram, part + ": " + ofNodes + " and " + ofEdges + ".");
  }

  static String size(HostGraph graph) {
    return Phrases.count(graph.nodeCount(), "node")
        + ", "
        + Phrases.count(graph.edgeCount(), "edge");
  }

  GraphExcerpt with(Diagram other) {
    return new GraphExcerpt(other, note);
  }

  void write(Html html) {
    write(html, () -> FrameLayout.of(List.of(diagram)));
  }

  void write(Html html, Supplier<FrameLayout> layout) {
    html.picture(() -> layout.get().svg(diagram));
    if (!note.isEmpty()) {
      html.note(note);
    }
  }

  /** An entry of a legend: a node, and what its appearance means. */
  static void sample(Html html, Mark mark, boolean root, Emphasis emphasis, String meaning) {
    Diagram.Node node = new Diagram.Node("", "", "", mark, root, emphasis);
    new GraphExcerpt(new Diagram(List.of(node), List.of()), "").write(html.open("div"));
    html.text(meaning).close();
  }
}
