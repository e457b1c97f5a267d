package graft.internal.interpreter.report;

import graft.internal.interpreter.print.LabelNotation;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;

/** Graphs and their items on one line, for people. */
final class ItemText {
  private static final int MOST_ITEMS = 40;

  private ItemText() {}

  /** The graph as a pattern if it is small, and otherwise its size. */
  static String abridged(HostGraph graph) {
    if (graph.nodeCount() == 0) {
      return "the empty graph";
    }
    if (graph.nodeCount() + graph.edgeCount() > MOST_ITEMS) {
      return Phrases.size(graph.nodeCount(), graph.edgeCount())
          + " (too large to show; --json has it)";
    }
    List<String> items = new ArrayList<>();
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (graph.nodeLabel(node) != PackedLabel.BLANK
          || graph.inDegree(node) + graph.outDegree(node) == 0) {
        items.add(item(graph, Sort.NODE, node));
      }
    }
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      items.add(item(graph, Sort.EDGE, edge));
    }
    return String.join(", ", items);
  }

  /** {@code (a:red)} or {@code (a)-[e1:3]->(b)}. */
  static String item(HostGraph graph, Sort sort, int item) {
    String label = Diagnostic.printable(LabelNotation.suffix(graph.packed(sort, item)));
    String inner = Phrases.id(graph.ids(sort).id(item)) + label;
    return sort == Sort.NODE
        ? "(" + inner + ")"
        : edge(graph.nodeId(graph.source(item)), inner, graph.nodeId(graph.target(item)));
  }

  static String edge(String sourceId, String inner, String targetId) {
    return "(" + Phrases.id(sourceId) + ")-[" + inner + "]->(" + Phrases.id(targetId) + ")";
  }
}
