package graft.internal.semantics.canon;

import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Paint;
import org.jspecify.annotations.Nullable;

/**
 * A small graph as sets of bits. A graph is small if it has at most 64 nodes, at most 8 paints on
 * its edges and no two equal parallel edges, all of which isomorphism preserves. It can follow the
 * changes to one host graph, and so need not read that again after each step.
 */
final class BitGraph implements GraphWatcher {
  static final int MOST_LAYERS = 8;

  final NodeSets sets = new NodeSets();
  final Repeats repeats = new Repeats();

  /** In the order of their paints. Some may be empty. */
  final Layer[] layers = new Layer[MOST_LAYERS];

  int layerCount;

  /** No node has had a number this high since the last reading. */
  int limit;

  private @Nullable HostGraph followed;
  private boolean inStep;
  private int[] numbers = {};

  void follow(HostGraph graph) {
    followed = graph;
    graph.watch(this);
  }

  /** Whether this is the followed graph as it is now, with its node numbers. */
  boolean isInStep() {
    return inStep;
  }

  /** Becomes the graph, if that is small. */
  @SuppressWarnings("ReferenceEquality")
  boolean load(HostGraph graph) {
    if (inStep && graph == followed) {
      return true;
    }
    replaced();
    if (graph.nodeCount() > Long.SIZE || !read(graph)) {
      return false;
    }
    inStep = graph == followed && graph.nodeLimit() == graph.nodeCount();
    return true;
  }

  @Override
  public void nodeChanged(int node, long before, long after) {
    repeats.spoil();
    inStep &= node < Long.SIZE;
    if (inStep) {
      limit = Math.max(limit, node + 1);
      if (before != Paint.ABSENT) {
        sets.toggle(node, before);
      }
      if (after != Paint.ABSENT) {
        sets.toggle(node, after);
      }
    }
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    inStep =
        inStep
            && (before == Paint.ABSENT || change(source, target, before, true))
            && (after == Paint.ABSENT || change(source, target, after, false));
    if (!inStep) {
      repeats.spoil();
    }
  }

  @Override
  public void replaced() {
    inStep = false;
  }

  private boolean read(HostGraph graph) {
    sets.clear();
    for (int i = 0; i < layerCount; i++) {
      layers[i].clear(limit);
    }
    numbers = Sorting.room(numbers, graph.nodeLimit());
    limit = 0;
    for (int node = 0; node < graph.nodeLimit(); node++) {
      if (graph.nodePaint(node) != Paint.ABSENT) {
        numbers[node] = limit;
        sets.toggle(limit++, graph.nodePaint(node));
      }
    }
    return readEdges(graph);
  }

  private boolean readEdges(HostGraph graph) {
    for (int edge = 0; edge < graph.edgeLimit(); edge++) {
      long paint = graph.edgePaint(edge);
      if (paint != Paint.ABSENT
          && !change(numbers[graph.source(edge)], numbers[graph.target(edge)], paint, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean change(int source, int target, long paint, boolean present) {
    int at = 0;
    while (at < layerCount && layers[at].paint != paint) {
      at++;
    }
    Layer layer = at < layerCount ? layers[at] : insert(paint);
    if (layer == null || layer.has(source, target) != present) {
      return false;
    }
    layer.toggle(source, target);
    repeats.toggled(layer.number, source, target);
    return true;
  }

  private @Nullable Layer insert(long paint) {
    int at = 0;
    if (layerCount < MOST_LAYERS) {
      at = layerCount++;
      layers[at] = new Layer(at);
    } else {
      while (layers[at].edges > 0) {
        if (++at == MOST_LAYERS) {
          return null;
        }
      }
      repeats.forget();
    }
    Layer layer = layers[at];
    layer.paint = paint;
    layer.hash = Paint.stableHash(paint);
    System.arraycopy(layers, at + 1, layers, at, layerCount - 1 - at);
    for (at = layerCount - 1; at > 0 && Paint.compare(layers[at - 1].paint, paint) > 0; at--) {
      layers[at] = layers[at - 1];
    }
    layers[at] = layer;
    return layer;
  }
}
