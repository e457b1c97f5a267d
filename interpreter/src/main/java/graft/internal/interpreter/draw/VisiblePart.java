package graft.internal.interpreter.draw;

import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/** Picks the part of a large graph that is worth drawing. */
final class VisiblePart {
  private final HostGraph graph;
  private final int most;
  private final Set<Integer> chosen = new LinkedHashSet<>();
  private final Deque<Integer> waiting = new ArrayDeque<>();

  private VisiblePart(HostGraph graph, int most) {
    this.graph = graph;
    this.most = most;
  }

  /**
   * At most {@code mostNodes} nodes: those of the focus that the graph has, then the nearest to
   * them along edges either way, then other components. So a graph that fits is picked whole.
   */
  static Set<Integer> nodes(HostGraph graph, Collection<Integer> focusNodes, int mostNodes) {
    VisiblePart near = new VisiblePart(graph, mostNodes);
    for (int node : focusNodes) {
      if (node >= 0 && node < graph.nodeLimit() && graph.nodes().contains(node)) {
        near.add(node);
      }
    }
    near.spread();
    for (int node = graph.nodes().next(0);
        node >= 0 && near.hasRoom();
        node = graph.nodes().next(node + 1)) {
      near.add(node);
      near.spread();
    }
    return near.chosen;
  }

  private boolean hasRoom() {
    return chosen.size() < most;
  }

  private void add(int node) {
    if (hasRoom() && chosen.add(node)) {
      waiting.add(node);
    }
  }

  private void spread() {
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (int edge = graph.firstOut(node); edge >= 0 && hasRoom(); edge = graph.nextOut(edge)) {
        add(graph.target(edge));
      }
      for (int edge = graph.firstIn(node); edge >= 0 && hasRoom(); edge = graph.nextIn(edge)) {
        add(graph.source(edge));
      }
    }
  }
}
