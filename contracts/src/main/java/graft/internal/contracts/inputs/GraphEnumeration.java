package graft.internal.contracts.inputs;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Budget;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Generates each isomorphism class within a bound once, by the number of nodes and then of edges.
 *
 * <p>This is canonical augmentation. Each class with an edge has one parent: its canonical graph
 * without the first of its edges of highest rank. A graph is kept only when it was grown from that
 * parent. So the classes form a forest whose roots have no edges, its subtrees are independent, and
 * a walk holds only the children of the graphs on one branch.
 *
 * <p>A graph's {@link InputPosition} is its two sizes, the label of each node, and the child taken
 * for each edge.
 */
final class GraphEnumeration {
  private static final int SIZES = 2;

  private final Bound bound;
  private final Budget budget;
  private final Canonicaliser canonicaliser;
  private final long[] edgeLabels;
  private final InputPosition from;
  private final InputPosition to;
  private final Predicate<Input> consumer;
  private int[] path = {};

  /** Offers each graph from one position up to another, until the consumer returns false. */
  GraphEnumeration(
      Bound bound, Budget budget, InputPosition from, InputPosition to, Predicate<Input> consumer) {
    this.bound = bound;
    this.budget = budget;
    this.from = from;
    this.to = to;
    this.consumer = consumer;
    canonicaliser = new Canonicaliser(budget);
    edgeLabels = bound.edgeLabels().stream().mapToLong(PackedLabel::of).toArray();
  }

  void run() {
    for (int nodes = from.choice(0); nodes <= bound.nodes(); nodes++) {
      boolean resuming = nodes == from.choice(0);
      long most =
          Math.min(
              bound.edges(), bound.simple() || nodes == 0 ? nodes * (nodes - 1L) : Long.MAX_VALUE);
      for (int edges = resuming ? from.choice(1) : 0; edges <= most; edges++) {
        if (!fromEachRoot(nodes, edges, resuming && edges == from.choice(1))) {
          return;
        }
      }
    }
  }

  /** While it is resuming, the path so far is that of the first position. */
  private boolean fromEachRoot(int nodes, int edges, boolean resuming) {
    path = new int[SIZES + nodes + edges];
    path[0] = nodes;
    path[1] = edges;
    int[] labels = new int[nodes];
    do {
      System.arraycopy(labels, 0, path, SIZES, nodes);
      int order = resuming ? 0 : 1;
      for (int i = 0; order == 0 && i < nodes; i++) {
        order = Integer.compare(labels[i], from.choice(SIZES + i));
      }
      if (order >= 0 && !descend(root(labels), SIZES + nodes, order == 0)) {
        return false;
      }
      budget.poll();
    } while (nextMultiset(labels));
    return true;
  }

  private CanonicalForm root(int[] labels) {
    HostGraph root = new HostGraph();
    for (int label : labels) {
      root.addNode(PackedLabel.of(bound.nodeLabels().get(label)));
    }
    return canonicaliser.of(root);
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

  private boolean descend(CanonicalForm form, int level, boolean resuming) {
    budget.poll();
    InputPosition here = new InputPosition(Arrays.copyOf(path, level));
    if (here.compareTo(to) >= 0) {
      return false;
    } else if (level == path.length) {
      return consumer.test(new Input(here, form.graph()));
    }
    int first = resuming ? from.choice(level) : 0;
    List<CanonicalForm> children = List.copyOf(children(form));
    for (int i = first; i < children.size(); i++) {
      path[level] = i;
      if (!descend(children.get(i), level + 1, resuming && i == first)) {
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
        for (int i = 0; i < edgeLabels.length && bound.admitsEdge(graph, source, target); i++) {
          int checkpoint = graph.checkpoint();
          int edge = graph.addEdge(source, target, edgeLabels[i]);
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
    long rank = PackedLabel.stableHash(graph.edgeLabel(edge)) + (source == target ? 1 : 0);
    rank = (rank * 64 + graph.outDegree(source)) * 64 + graph.inDegree(source);
    return (rank * 64 + graph.outDegree(target)) * 64 + graph.inDegree(target);
  }
}
