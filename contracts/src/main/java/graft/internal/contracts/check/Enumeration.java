package graft.internal.contracts.check;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Paint;
import graft.internal.semantics.limit.Budget;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Generates each isomorphism class within a bound once, by the number of nodes and then of edges.
 *
 * <p>This is canonical augmentation. Each class with an edge has one parent: its canonical graph
 * without the first of its edges of highest rank. A graph is kept only when it was grown from that
 * parent. So the classes form a forest whose roots have no edges, its subtrees are independent, and
 * a walk holds only the children of the graphs on one branch.
 */
final class Enumeration {
  private final Bound bound;
  private final Budget budget;
  private final Canonicaliser canonicaliser;
  private final long[] edgePaints;
  private long offered;

  Enumeration(Bound bound, Budget budget) {
    this.bound = bound;
    this.budget = budget;
    canonicaliser = new Canonicaliser(budget);
    edgePaints = bound.edgeLabels().stream().mapToLong(Paint::of).toArray();
  }

  /** Offers each graph until the consumer returns false. */
  void forEach(Predicate<HostGraph> consumer) {
    for (int nodes = 0; nodes <= bound.nodes(); nodes++) {
      long before = -1;
      // Once no graph has so many edges, none has more.
      for (int edges = 0; edges <= bound.edges() && offered > before; edges++) {
        before = offered;
        if (!fromEachRoot(nodes, edges, consumer)) {
          return;
        }
      }
    }
  }

  private boolean fromEachRoot(int nodes, int edges, Predicate<HostGraph> consumer) {
    int[] labels = new int[nodes];
    do {
      HostGraph root = new HostGraph();
      for (int label : labels) {
        root.addNode(Paint.of(bound.nodeLabels().get(label)));
      }
      if (!descend(canonicaliser.of(root), edges, consumer)) {
        return false;
      }
    } while (nextMultiset(labels));
    return true;
  }

  private boolean nextMultiset(int[] labels) {
    for (int i = labels.length - 1; i >= 0; i--) {
      if (labels[i] + 1 < bound.nodeLabels().size()) {
        Arrays.fill(labels, i, labels.length, labels[i] + 1);
        return true;
      }
    }
    return false;
  }

  private boolean descend(CanonicalForm form, int missingEdges, Predicate<HostGraph> consumer) {
    budget.poll();
    if (missingEdges == 0) {
      offered++;
      return consumer.test(form.graph());
    }
    for (CanonicalForm child : children(form)) {
      if (!descend(child, missingEdges - 1, consumer)) {
        return false;
      }
    }
    return true;
  }

  private Set<CanonicalForm> children(CanonicalForm parent) {
    HostGraph graph = parent.graph();
    Set<CanonicalForm> children = new LinkedHashSet<>();
    for (int source = 0; source < graph.nodeCount(); source++) {
      budget.poll();
      for (int target = 0; target < graph.nodeCount(); target++) {
        for (int i = 0; i < edgePaints.length && bound.admitsEdge(graph, source, target); i++) {
          int checkpoint = graph.checkpoint();
          int edge = graph.addEdge(source, target, edgePaints[i]);
          if (rank(graph, edge) == rank(graph, highest(graph))) {
            children.add(canonicaliser.of(graph));
          }
          graph.rollback(checkpoint);
        }
      }
    }
    children.removeIf(child -> !parent.equals(parentOf(child)));
    return children;
  }

  private CanonicalForm parentOf(CanonicalForm child) {
    HostGraph graph = child.graph();
    graph.removeEdge(highest(graph));
    return canonicaliser.of(graph);
  }

  private static int highest(HostGraph graph) {
    int highest = 0;
    for (int edge = 1; edge < graph.edgeCount(); edge++) {
      highest = rank(graph, edge) > rank(graph, highest) ? edge : highest;
    }
    return highest;
  }

  /** Any number that isomorphisms keep will do; the fewer ties, the fewer canonical forms. */
  private static long rank(HostGraph graph, int edge) {
    int source = graph.source(edge);
    int target = graph.target(edge);
    long rank = Paint.stableHash(graph.edgePaint(edge)) + (source == target ? 1 : 0);
    rank = (rank * 64 + graph.outDegree(source)) * 64 + graph.inDegree(source);
    return (rank * 64 + graph.outDegree(target)) * 64 + graph.inDegree(target);
  }
}
