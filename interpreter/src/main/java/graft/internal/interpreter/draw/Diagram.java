package graft.internal.interpreter.draw;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What one picture of a graph shows. Keys tell which items of several frames are the same. */
public record Diagram(List<Node> nodes, List<Edge> edges) {
  /** A node, with its name above its label. Either may be empty. */
  public record Node(
      String key, String name, String label, Mark mark, boolean root, Emphasis emphasis) {}

  /** An edge between the nodes with these keys. */
  public record Edge(
      String key,
      String source,
      String target,
      String label,
      Mark mark,
      boolean directed,
      Emphasis emphasis) {}

  public Diagram {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  /** The {@link VisiblePart} of a graph, with the edges in it. Keys are item numbers. */
  public static Diagram around(HostGraph graph, Collection<Integer> focus, int mostNodes) {
    Set<Integer> chosen = new TreeSet<>(VisiblePart.nodes(graph, focus, mostNodes));
    List<Node> nodes = new ArrayList<>();
    Set<Integer> among = new TreeSet<>();
    for (int node : chosen) {
      long packed = graph.nodeLabel(node);
      nodes.add(
          new Node(
              Integer.toString(node),
              graph.nodeId(node),
              label(packed),
              PackedLabel.mark(packed),
              PackedLabel.isRoot(packed),
              Emphasis.NONE));
      for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
        if (chosen.contains(graph.target(edge))) {
          among.add(edge);
        }
      }
    }
    List<Edge> edges = new ArrayList<>();
    for (int edge : among) {
      long packed = graph.edgeLabel(edge);
      edges.add(
          new Edge(
              Integer.toString(edge),
              Integer.toString(graph.source(edge)),
              Integer.toString(graph.target(edge)),
              label(packed),
              PackedLabel.mark(packed),
              true,
              Emphasis.NONE));
    }
    return new Diagram(nodes, edges);
  }

  private static String label(long packed) {
    Label label = PackedLabel.label(packed);
    return label.isBlank() ? "" : Spelling.label(label);
  }
}
