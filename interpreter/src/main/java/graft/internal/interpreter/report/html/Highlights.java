package graft.internal.interpreter.report.html;

import graft.internal.interpreter.draw.Diagram;
import graft.internal.interpreter.draw.Emphasis;
import graft.internal.interpreter.report.ExplanationText;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.satisfaction.explain.Explanation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Marks what an explanation names: its items, its conflict and its paths as offending, or as
 * matched if they are a witness, and the members of a set with that set's name. A path is known by
 * its nodes, so each edge from one of them to the next is marked.
 */
final class Highlights {
  private final Emphasis emphasis;
  private final Set<String> nodes = new LinkedHashSet<>();
  private final Set<String> edges = new HashSet<>();
  private final Set<List<String>> hops = new HashSet<>();
  private final Map<String, Set<String>> setsOfNode = new LinkedHashMap<>();
  private final Map<String, Set<String>> setsOfEdge = new HashMap<>();
  private final Set<String> ends = new LinkedHashSet<>();

  private Highlights(@Nullable Explanation explanation) {
    emphasis = explanation != null && explanation.holds() ? Emphasis.MATCHED : Emphasis.OFFENDING;
    if (explanation != null) {
      explanation.reasons().forEach(this::collect);
    }
  }

  /** The graph around the marked nodes, or else the plain excerpt. Keys are item numbers. */
  static GraphExcerpt excerpt(
      HostGraph graph, @Nullable Explanation explanation, GraphExcerpt plain) {
    Highlights highlights = new Highlights(explanation);
    List<Integer> focus = highlights.focus(graph);
    GraphExcerpt excerpt =
        focus.isEmpty() ? plain : GraphExcerpt.around(graph, focus, "the marked items");
    return excerpt.with(
        new Diagram(
            excerpt.diagram().nodes().stream().map(node -> highlights.mark(node, graph)).toList(),
            excerpt.diagram().edges().stream().map(edge -> highlights.mark(edge, graph)).toList()));
  }

  static List<String> reasons(@Nullable Explanation explanation) {
    return Html.lines(out -> ExplanationText.write(explanation, out, ""));
  }

  private void collect(Explanation.Reason reason) {
    reason.items().forEach(this::collect);
    reason.conflict().forEach(this::collect);
    for (Explanation.Route route : reason.paths()) {
      List<String> way = route.nodes();
      nodes.addAll(way);
      for (int i = 1; i < way.size(); i++) {
        hops.add(List.of(way.get(i - 1), way.get(i)));
        if (!route.directed()) {
          hops.add(List.of(way.get(i), way.get(i - 1)));
        }
      }
    }
    for (Explanation.Members set : reason.sets()) {
      Map<String, Set<String>> sets = set.sort() == Sort.NODE ? setsOfNode : setsOfEdge;
      set.ids().forEach(id -> sets.computeIfAbsent(id, key -> new TreeSet<>()).add(set.name()));
    }
  }

  private void collect(Explanation.Item item) {
    if (item instanceof Explanation.Edge edge) {
      edges.add(edge.id());
      ends.add(edge.source());
      ends.add(edge.target());
    } else {
      nodes.add(item.id());
    }
  }

  /** The marked nodes, those that say most first. */
  private List<Integer> focus(HostGraph graph) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Stream.of(ends, nodes, setsOfNode.keySet())
        .flatMap(Set::stream)
        .distinct()
        .limit(GraphExcerpt.MOST_WHOLE + 1)
        .forEach(id -> numbers.put(id, -1));
    ItemSet all = graph.nodes();
    for (int node = all.next(0); node >= 0 && !numbers.isEmpty(); node = all.next(node + 1)) {
      numbers.replace(graph.nodeId(node), node);
    }
    return numbers.values().stream().filter(node -> node >= 0).toList();
  }

  private Diagram.Node mark(Diagram.Node node, HostGraph graph) {
    String id = graph.nodeId(Integer.parseInt(node.key()));
    return new Diagram.Node(
        node.key(),
        withSets(node.name(), setsOfNode.get(id)),
        node.label(),
        node.mark(),
        node.root(),
        emphasis(nodes.contains(id), setsOfNode.containsKey(id)));
  }

  private Diagram.Edge mark(Diagram.Edge edge, HostGraph graph) {
    int item = Integer.parseInt(edge.key());
    String id = graph.edgeId(item);
    List<String> hop = List.of(graph.nodeId(graph.source(item)), graph.nodeId(graph.target(item)));
    return new Diagram.Edge(
        edge.key(),
        edge.source(),
        edge.target(),
        withSets(edge.label(), setsOfEdge.get(id)),
        edge.mark(),
        edge.directed(),
        emphasis(edges.contains(id) || hops.contains(hop), setsOfEdge.containsKey(id)));
  }

  private Emphasis emphasis(boolean named, boolean member) {
    return named ? emphasis : member ? Emphasis.MATCHED : Emphasis.NONE;
  }

  private static String withSets(String text, @Nullable Set<String> sets) {
    return sets == null ? text : (text + " ∈ " + String.join(", ", sets)).strip();
  }
}
