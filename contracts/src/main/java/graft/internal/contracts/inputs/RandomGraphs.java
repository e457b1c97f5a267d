package graft.internal.contracts.inputs;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeded graphs within a bound, most of them near its number of nodes. Uniform graphs are hardly
 * ever trees, acyclic or bipartite, so each draw first picks a shape, a density and its labels.
 */
final class RandomGraphs {
  private enum Shape {
    ANY,
    ACYCLIC,
    BIPARTITE,
    TREE,
    FOREST,
    CONNECTED,
    CONNECTED_ACYCLIC,
    STRONGLY_CONNECTED
  }

  private static final List<Shape> SHAPES = List.of(Shape.values());

  private final Bound bound;
  private final Bound simple;
  private final SplittableRandom random;
  private HostGraph graph = new HostGraph();
  private Bound current;
  private List<Label> edgeLabels;

  RandomGraphs(Bound bound, long seed) {
    this.bound = bound;
    simple = new Bound(bound.nodes(), bound.edges(), true, bound.nodeLabels(), bound.edgeLabels());
    random = new SplittableRandom(seed);
    current = bound;
    edgeLabels = bound.edgeLabels();
  }

  HostGraph next() {
    graph = new HostGraph();
    current = random.nextBoolean() ? simple : bound;
    edgeLabels = some(bound.edgeLabels());
    Shape shape = pick(SHAPES);
    int nodes = between(random.nextInt(8) == 0 ? 0 : bound.nodes() / 2, bound.nodes());
    List<Label> nodeLabels = some(bound.nodeLabels());
    for (int i = 0; i < nodes; i++) {
      graph.addNode(PackedLabel.of(pick(nodeLabels)));
    }
    if (nodes > 0) {
      addSkeleton(shape, nodes);
      if (shape != Shape.TREE && shape != Shape.FOREST) {
        addFurtherEdges(shape, nodes);
      }
    }
    return graph;
  }

  private void addSkeleton(Shape shape, int nodes) {
    if (shape == Shape.STRONGLY_CONNECTED) {
      for (int node = 0; node < nodes; node++) {
        add(node, (node + 1) % nodes);
      }
    } else if (shape != Shape.ANY && shape != Shape.ACYCLIC && shape != Shape.BIPARTITE) {
      // In halves: the chance that an edge points towards the root.
      int upward = shape == Shape.CONNECTED_ACYCLIC ? 0 : random.nextInt(3);
      int reach = random.nextInt(4) == 0 ? 1 : nodes;
      for (int node = 1; node < nodes; node++) {
        int parent = between(Math.max(0, node - reach), node - 1);
        boolean up = random.nextInt(2) < upward;
        if (shape != Shape.FOREST || random.nextInt(3) > 0) {
          add(up ? node : parent, up ? parent : node);
        }
      }
    }
  }

  private void addFurtherEdges(Shape shape, int nodes) {
    for (int left = between(0, bound.edges() - graph.edgeCount()); left > 0; left--) {
      int source = random.nextInt(nodes);
      int target = random.nextInt(nodes);
      if (shape == Shape.ACYCLIC || shape == Shape.CONNECTED_ACYCLIC) {
        if (source != target) {
          add(Math.min(source, target), Math.max(source, target));
        }
      } else if (shape != Shape.BIPARTITE || (source + target) % 2 == 1) {
        add(source, target);
      } else if (target + 1 < nodes) {
        add(source, target + 1);
      }
    }
  }

  private void add(int source, int target) {
    if (graph.edgeCount() < bound.edges() && current.admitsEdge(graph, source, target)) {
      graph.addEdge(source, target, PackedLabel.of(pick(edgeLabels)));
    }
  }

  /** All labels alike, or one only, or one mostly: a {@code requires} often asks for that. */
  private List<Label> some(List<Label> labels) {
    Label favourite = random.nextBoolean() ? labels.get(0) : pick(labels);
    int kind = random.nextInt(3);
    List<Label> chosen = new ArrayList<>(kind == 0 ? List.of() : labels);
    chosen.addAll(Collections.nCopies(kind == 1 ? 0 : 3 * labels.size(), favourite));
    return chosen;
  }

  private int between(int least, int most) {
    return (int) random.nextLong(least, most + 1L);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
