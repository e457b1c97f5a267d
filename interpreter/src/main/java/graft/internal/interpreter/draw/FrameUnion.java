package graft.internal.interpreter.draw;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The items of several frames, each with the room that its largest text takes. */
final class FrameUnion {
  /** An edge's key may be used again between other nodes, and then it is another line. */
  record Link(String key, String source, String target) {
    static Link of(Diagram.Edge edge) {
      return new Link(edge.key(), edge.source(), edge.target());
    }
  }

  final Map<String, Box> nodes = new LinkedHashMap<>();
  final Map<Link, Double> labelWidths = new LinkedHashMap<>();

  /** Beyond the limits, it keeps the emphasised items and what is nearest to them. */
  FrameUnion(List<Diagram> frames, int mostNodes, int mostEdges) {
    Set<String> focus = new LinkedHashSet<>();
    Set<Link> links = new LinkedHashSet<>();
    for (Diagram frame : frames) {
      for (Diagram.Node node : frame.nodes()) {
        nodes.merge(node.key(), Shapes.room(node), FrameUnion::larger);
        if (node.emphasis().standsOut()) {
          focus.add(node.key());
        }
      }
      for (Diagram.Edge edge : frame.edges()) {
        labelWidths.merge(
            Link.of(edge), MonospacedText.width(MonospacedText.brief(edge.label())), Math::max);
        if (edge.emphasis().standsOut()) {
          links.add(Link.of(edge));
          focus.add(edge.source());
          focus.add(edge.target());
        }
      }
    }
    dropLooseEdges();
    if (nodes.size() > mostNodes) {
      nodes.keySet().retainAll(nearest(focus, mostNodes));
      dropLooseEdges();
    }
    links.retainAll(labelWidths.keySet());
    links.addAll(spanning());
    links.addAll(labelWidths.keySet());
    labelWidths.keySet().retainAll(new HashSet<>(links.stream().limit(mostEdges).toList()));
  }

  /** Whether to prefer a quick layout to a good one. */
  boolean isLarge() {
    return labelWidths.size() > 60;
  }

  private static Box larger(Box one, Box other) {
    return new Box(
        0, 0, Math.max(one.width(), other.width()), Math.max(one.height(), other.height()));
  }

  private void dropLooseEdges() {
    labelWidths
        .keySet()
        .removeIf(link -> !nodes.containsKey(link.source()) || !nodes.containsKey(link.target()));
  }

  /** An edge at each node that has one, so that leaving edges out makes none look isolated. */
  private List<Link> spanning() {
    Set<String> reached = new HashSet<>();
    List<Link> links = new ArrayList<>();
    for (Link link : labelWidths.keySet()) {
      if (reached.addAll(List.of(link.source(), link.target()))) {
        links.add(link);
      }
    }
    return links;
  }

  private Set<String> nearest(Set<String> focus, int most) {
    List<String> keys = new ArrayList<>(nodes.keySet());
    HostGraph graph = new HostGraph();
    Map<String, Integer> numbers = new HashMap<>();
    keys.forEach(key -> numbers.put(key, graph.addNode(PackedLabel.BLANK)));
    for (Link link : labelWidths.keySet()) {
      graph.addEdge(
          Objects.requireNonNull(numbers.get(link.source())),
          Objects.requireNonNull(numbers.get(link.target())),
          PackedLabel.BLANK);
    }
    List<Integer> starts = focus.stream().map(key -> numbers.getOrDefault(key, -1)).toList();
    return VisiblePart.nodes(graph, starts, most).stream()
        .map(keys::get)
        .collect(Collectors.toSet());
  }
}
