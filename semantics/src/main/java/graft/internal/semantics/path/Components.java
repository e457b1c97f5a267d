package graft.internal.semantics.path;

import graft.internal.semantics.graph.HostGraph;
import java.util.Arrays;

/**
 * The strongly connected components of a graph at one moment; without direction, the connected
 * ones. Tarjan's algorithm (SIAM J. Comput. 1972), without recursion, in O(n + m). A path never
 * leads to a component with a higher number.
 */
public final class Components {
  private final int[] component;
  private final int[] members;
  private final int[] starts;
  private int count;

  Components(EdgeFilter filter) {
    HostGraph graph = filter.graph();
    component = new int[graph.nodeLimit()];
    members = new int[graph.nodeCount()];
    starts = new int[graph.nodeCount() + 1];
    Arrays.fill(component, -1);
    Walk walk = new Walk(filter);
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      if (component[node] < 0) {
        walk.from(node);
      }
    }
  }

  /** The component of a node; -1 for a node that came later, and so has no edges. */
  int of(int node) {
    return node < component.length ? component[node] : -1;
  }

  /** The nodes of this node's component are {@code member(i)} for i from here to {@link #end}. */
  public int start(int node) {
    return of(node) < 0 ? 0 : starts[of(node)];
  }

  public int end(int node) {
    return of(node) < 0 ? 0 : starts[of(node) + 1];
  }

  public int member(int position) {
    return members[position];
  }

  private final class Walk {
    private final EdgeFilter filter;

    /** Per node: its position on the stack of open nodes, from 1; 0 before its visit. */
    private final int[] position = new int[component.length];

    private final int[] open = new int[members.length];
    private final int[] path = new int[members.length];
    private final int[] arcs = new int[members.length];
    private final int[] lows = new int[members.length];
    private int openCount;
    private int depth = -1;

    Walk(EdgeFilter filter) {
      this.filter = filter;
    }

    void from(int root) {
      enter(root);
      while (depth >= 0) {
        int arc = arcs[depth];
        if (arc < 0) {
          leave();
          continue;
        }
        arcs[depth] = filter.nextArc(arc);
        int next = filter.head(arc);
        if (component[next] < 0 && filter.admits(arc >> 1)) {
          if (position[next] == 0) {
            enter(next);
          } else {
            lows[depth] = Math.min(lows[depth], position[next]);
          }
        }
      }
    }

    private void enter(int node) {
      open[openCount++] = node;
      position[node] = openCount;
      path[++depth] = node;
      arcs[depth] = filter.firstArc(node, false);
      lows[depth] = openCount;
    }

    private void leave() {
      int node = path[depth];
      int low = lows[depth--];
      if (low < position[node]) {
        lows[depth] = Math.min(lows[depth], low);
        return;
      }
      int filled = starts[count];
      while (openCount >= position[node]) {
        int member = open[--openCount];
        component[member] = count;
        members[filled++] = member;
      }
      starts[++count] = filled;
    }
  }
}
