package graft.internal.semantics.path;

import graft.internal.semantics.graph.HostGraph;
import java.util.Arrays;

/**
 * Tells in constant time whether taking one edge away separates two connected nodes, ignoring
 * direction: it must be a bridge, with just one of them below it in a depth-first tree. O(n + m).
 */
final class Bridges {
  private final int[] entered;
  private final int[] lastBelow;

  /** Per edge: the node just below it if it is a bridge, else -1. */
  private final int[] below;

  private int clock;

  Bridges(EdgeFilter filter) {
    HostGraph graph = filter.graph();
    entered = new int[graph.nodeLimit()];
    lastBelow = new int[graph.nodeLimit()];
    below = new int[graph.edgeLimit()];
    Arrays.fill(below, -1);
    int[][] stack = new int[4][graph.nodeCount()];
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (entered[node] == 0) {
        walk(filter, node, stack[0], stack[1], stack[2], stack[3]);
      }
    }
  }

  boolean separates(int edge, int one, int other) {
    int top = below[edge];
    return top >= 0 && isUnder(top, one) != isUnder(top, other);
  }

  private boolean isUnder(int top, int node) {
    return entered[top] <= entered[node] && entered[node] <= lastBelow[top];
  }

  private void walk(EdgeFilter filter, int root, int[] path, int[] cameBy, int[] arcs, int[] lows) {
    int depth = -1;
    int next = root;
    int edge = -1;
    do {
      if (next >= 0) {
        path[++depth] = next;
        cameBy[depth] = edge;
        arcs[depth] = filter.firstArc(next, false);
        entered[next] = ++clock;
        lows[depth] = clock;
        next = -1;
      }
      int arc = arcs[depth];
      if (arc >= 0) {
        arcs[depth] = filter.nextArc(arc);
        edge = arc >> 1;
        if (edge != cameBy[depth] && filter.admits(edge)) {
          int end = filter.head(arc);
          if (entered[end] == 0) {
            next = end;
          } else {
            lows[depth] = Math.min(lows[depth], entered[end]);
          }
        }
      } else {
        int node = path[depth];
        lastBelow[node] = clock;
        if (depth > 0 && lows[depth] == entered[node]) {
          below[cameBy[depth]] = node;
        } else if (depth > 0) {
          lows[depth - 1] = Math.min(lows[depth - 1], lows[depth]);
        }
        depth--;
      }
    } while (depth >= 0);
  }
}
