package graft.internal.semantics.canon;

/**
 * A graph with at most one arc from each node to each node. Every arc has a type, and an opposite
 * arc whose type follows from it. Loops have types of their own.
 */
final class ArcGraph {
  int nodes;
  int types;

  /** The arcs that leave node v are those from {@code first[v]} up to {@code first[v + 1]}. */
  int[] first = {};

  int[] target = {};
  int[] type = {};
  private int[] cursor = {};

  void reset(int nodeCount, int capacity) {
    nodes = nodeCount;
    first = Sorting.scratch(first, nodeCount + 1);
    target = Sorting.scratch(target, capacity);
    type = Sorting.scratch(type, capacity);
  }

  int size() {
    return first[nodes];
  }

  /**
   * Writes {@link #size} words that describe the graph with its nodes in this order. Among orders
   * with the same degree at each place, equal words mean equal graphs.
   */
  void certify(int[] order, long[] words, int offset) {
    cursor = Sorting.scratch(cursor, nodes);
    for (int place = 0, at = offset; place < nodes; place++) {
      int node = order[place];
      cursor[node] = at;
      at += first[node + 1] - first[node];
    }
    // Each arc is written into the row of its target, so the rows come out sorted.
    for (int place = 0; place < nodes; place++) {
      for (int arc = first[order[place]]; arc < first[order[place] + 1]; arc++) {
        words[cursor[target[arc]]++] = (long) place << 32 | type[arc];
      }
    }
  }
}
