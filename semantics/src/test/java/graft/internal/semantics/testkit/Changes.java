package graft.internal.semantics.testkit;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import java.util.List;
import java.util.Random;

/** Random changes to a graph, which keep it small. */
public final class Changes {
  private Changes() {}

  public static void make(HostGraph graph, Generator generator) {
    Random random = generator.random();
    List<Integer> nodes = Definitions.items(graph, Sort.NODE);
    List<Integer> edges = Definitions.items(graph, Sort.EDGE);
    int node = nodes.isEmpty() ? -1 : nodes.get(random.nextInt(nodes.size()));
    int edge = edges.isEmpty() ? -1 : edges.get(random.nextInt(edges.size()));
    int change = random.nextInt(8);
    if (node < 0 || change == 0 && nodes.size() < 7) {
      graph.addNode(generator.packed(Sort.NODE));
    } else if (change <= 1 && graph.inDegree(node) + graph.outDegree(node) == 0) {
      graph.removeNode(node);
    } else if (change <= 2) {
      graph.relabelNode(node, generator.packed(Sort.NODE));
    } else if (edge < 0 || change <= 4 && edges.size() < 10) {
      graph.addEdge(node, nodes.get(random.nextInt(nodes.size())), generator.packed(Sort.EDGE));
    } else if (change == 5) {
      graph.relabelEdge(edge, generator.packed(Sort.EDGE));
    } else {
      graph.removeEdge(edge);
    }
  }
}
