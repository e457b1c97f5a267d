package graft.internal.semantics.canon;

import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import org.jspecify.annotations.Nullable;

/**
 * A small graph as sets of bits. A graph is small if it has at most 64 nodes, at most 8 labels on
 * its edges and no two equal parallel edges, all of which isomorphism preserves. It can follow the
 * changes to one host graph, and so need not read that again after each step.
 */
final class BitGraph implements GraphWatcher {
  static final int MOST_LAYERS = 8;

  final NodesByLabel byLabel = new NodesByLabel();
  final DuplicateSteps duplicates = new DuplicateSteps();

  /** In the order of their labels. Some may be empty. */
  final AdjacencyMatrix[] layers = new AdjacencyMatrix[MOST_LAYERS];

  int layerCount;

  /** No node has had a number this high since the last reading. */
  int limit;

  private @Nullable HostGraph followed;
  private boolean inSync;
  private int[] numbers = {};

  void follow(HostGraph graph) {
    followed = graph;
    graph.watch(this);
  }

  /** Whether this is the followed graph as it is now, with its node numbers. */
  boolean isInSync() {
    return inSync;
  }

  /** Becomes the graph, if that is small. */
  @SuppressWarnings("ReferenceEquality")
  boolean load(HostGraph graph) {
    if (inSync && graph == followed) {
      return true;
    }
    replaced();
    if (graph.nodeCount() > Long.SIZE || !read(graph)) {
      return false;
    }
    inSync = graph == followed && graph.nodeLimit() == graph.nodeCount();
    return true;
  }

  @Override
  public void nodeChanged(int node, long before, long after) {
    duplicates.ignoreStep();
    inSync &= node < Long.SIZE;
    if (inSync) {
      limit = Math.max(limit, node + 1);
      if (before != PackedLabel.ABSENT) {
        byLabel.toggle(node, before);
      }
      if (after != PackedLabel.ABSENT) {
        byLabel.toggle(node, after);
      }
    }
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    inSync =
        inSync
            && (before == PackedLabel.ABSENT || change(source, target, before, true))
            && (after == PackedLabel.ABSENT || change(source, target, after, false));
    if (!inSync) {
      duplicates.ignoreStep();
    }
  }

  @Override
  public void replaced() {
    inSync = false;
  }

  private boolean read(HostGraph graph) {
    byLabel.clear();
    for (int i = 0; i < layerCount; i++) {
      layers[i].clear(limit);
    }
    numbers = Sorting.scratch(numbers, graph.nodeLimit());
    limit = 0;
    for (int node = 0; node < graph.nodeLimit(); node++) {
      if (graph.nodeLabel(node) != PackedLabel.ABSENT) {
        numbers[node] = limit;
        byLabel.toggle(limit++, graph.nodeLabel(node));
      }
    }
    return readEdges(graph);
  }

  private boolean readEdges(HostGraph graph) {
    for (int edge = 0; edge < graph.edgeLimit(); edge++) {
      long packed = graph.edgeLabel(edge);
      if (packed != PackedLabel.ABSENT
          && !change(numbers[graph.source(edge)], numbers[graph.target(edge)], packed, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean change(int source, int target, long packed, boolean present) {
    int at = 0;
    while (at < layerCount && layers[at].packed != packed) {
      at++;
    }
    AdjacencyMatrix layer = at < layerCount ? layers[at] : insert(packed);
    if (layer == null || layer.has(source, target) != present) {
      return false;
    }
    layer.toggle(source, target);
    duplicates.toggled(layer.number, source, target);
    return true;
  }

  private @Nullable AdjacencyMatrix insert(long packed) {
    int at = 0;
    if (layerCount < MOST_LAYERS) {
      at = layerCount++;
      layers[at] = new AdjacencyMatrix(at);
    } else {
      while (layers[at].edges > 0) {
        if (++at == MOST_LAYERS) {
          return null;
        }
      }
      duplicates.forget();
    }
    AdjacencyMatrix layer = layers[at];
    layer.packed = packed;
    layer.hash = PackedLabel.stableHash(packed);
    System.arraycopy(layers, at + 1, layers, at, layerCount - 1 - at);
    for (at = layerCount - 1;
        at > 0 && PackedLabel.compare(layers[at - 1].packed, packed) > 0;
        at--) {
      layers[at] = layers[at - 1];
    }
    layers[at] = layer;
    return layer;
  }
}
