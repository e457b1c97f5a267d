package graft.internal.interpreter.draw;

import graft.internal.semantics.graph.HostGraph;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/** Picks the part of a large graph that is worth drawing. */
public final class VisiblePart {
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
  public static VisiblePart of(HostGraph graph, Collection<Integer> focusNodes, int mostNodes) {
    VisiblePart near = new VisiblePart(graph, mostNodes);
    for (int node : focusNodes) {
      if (has(graph, node)) {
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
    return near;
  }

  /** The nodes, the nearest first. */
  public Set<Integer> nodes() {
    return Collections.unmodifiableSet(chosen);
  }

  /** The nodes and the edges among them, as the graph is now. */
  public Diagram diagram() {
    return Diagram.of(graph, chosen);
  }

  static boolean has(HostGraph graph, int node) {
    return node >= 0 && node < graph.nodeLimit() && graph.nodes().contains(node);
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
