package graft.internal.semantics.canon;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Turns all the edges between two nodes into one pair of {@link ArcGraph}. Two arcs get the same
 * type exactly when their bundles have the same labels in the same directions.
 */
final class ArcEncoder {
  private final Ranking kinds = new Ranking(false);
  private final Sorting sorting = new Sorting();
  private final IntBinaryOperator byCodes = this::compareBundles;

  /** Each end of each edge, by node: the other node, and below it a code of label and direction. */
  private long[] ends = {};

  private int[] firstEnd = {};
  private int[] cursor = {};
  private long[] keys = {};
  private int[] bundleStart = {};
  private int[] sorted = {};

  void encode(FlatGraph graph, ArcGraph arcs) {
    int degree = listEnds(graph);
    arcs.reset(graph.nodes, 2 * graph.edges);
    keys = Sorting.scratch(keys, 2 * graph.edges);
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(degree);
    if (2L * graph.edgeLabels.size * bits < Long.SIZE - 1) {
      countCodes(arcs, bits);
    } else {
      sortCodes(arcs);
    }
    kinds.rank(keys, arcs.size());
    System.arraycopy(kinds.ranks, 0, arcs.type, 0, arcs.size());
    arcs.types = kinds.size;
  }

  /** Returns the greatest out-degree, which bounds how often a code occurs in a bundle. */
  private int listEnds(FlatGraph graph) {
    int nodes = graph.nodes;
    ends = Sorting.scratch(ends, 2 * graph.edges);
    firstEnd = Sorting.scratch(firstEnd, nodes + 1);
    cursor = Sorting.scratch(cursor, nodes);
    Arrays.fill(cursor, 0, nodes, 0);
    for (int edge = 0; edge < graph.edges; edge++) {
      cursor[graph.target[edge]]++;
    }
    int degree = 0;
    firstEnd[0] = 0;
    for (int node = 0; node < nodes; node++) {
      int out = graph.first[node + 1] - graph.first[node];
      degree = Math.max(degree, out);
      firstEnd[node + 1] = firstEnd[node] + out + cursor[node];
      cursor[node] = firstEnd[node] + out;
    }
    for (int node = 0; node < nodes; node++) {
      for (int edge = graph.first[node], at = firstEnd[node];
          edge < graph.first[node + 1];
          edge++) {
        int code = 2 * graph.edgeLabels.ranks[edge];
        ends[at++] = (long) graph.target[edge] << 32 | code;
        ends[cursor[graph.target[edge]]++] = (long) node << 32 | (code + 1);
      }
    }
    return degree;
  }

  /** With few labels, one word holds a counter for each code, and a bit that tells a loop. */
  private void countCodes(ArcGraph arcs, int bits) {
    int[] lastArc = cursor;
    Arrays.fill(lastArc, 0, arcs.nodes, -1);
    int count = 0;
    for (int node = 0; node < arcs.nodes; node++) {
      int start = count;
      arcs.first[node] = start;
      for (int end = firstEnd[node]; end < firstEnd[node + 1]; end++) {
        int other = (int) (ends[end] >>> 32);
        if (lastArc[other] < start) {
          lastArc[other] = count;
          arcs.target[count] = other;
          keys[count++] = other == node ? 1 : 0;
        }
        keys[lastArc[other]] += 2L << ((int) ends[end] * bits);
      }
    }
    arcs.first[arcs.nodes] = count;
  }

  private void sortCodes(ArcGraph arcs) {
    bundleStart = Sorting.scratch(bundleStart, firstEnd[arcs.nodes] + 1);
    int count = 0;
    for (int node = 0; node < arcs.nodes; node++) {
      arcs.first[node] = count;
      Sorting.sort(ends, firstEnd[node], firstEnd[node + 1]);
      for (int end = firstEnd[node]; end < firstEnd[node + 1]; end++) {
        int other = (int) (ends[end] >>> 32);
        if (end == firstEnd[node] || other != arcs.target[count - 1]) {
          arcs.target[count] = other;
          bundleStart[count] = end;
          keys[count++] = other == node ? 1 : 0;
        }
      }
    }
    arcs.first[arcs.nodes] = count;
    bundleStart[count] = firstEnd[arcs.nodes];
    sorted = sorting.indices(sorted, count, byCodes);
    for (int i = 1, kind = 0; i < count; i++) {
      kind += compareBundles(sorted[i - 1], sorted[i]) == 0 ? 0 : 1;
      keys[sorted[i]] += 2L * kind;
    }
  }

  private int compareBundles(int a, int b) {
    int length = bundleStart[a + 1] - bundleStart[a];
    int order = Integer.compare(length, bundleStart[b + 1] - bundleStart[b]);
    for (int i = 0; order == 0 && i < length; i++) {
      order = Integer.compare((int) ends[bundleStart[a] + i], (int) ends[bundleStart[b] + i]);
    }
    return order;
  }
}
