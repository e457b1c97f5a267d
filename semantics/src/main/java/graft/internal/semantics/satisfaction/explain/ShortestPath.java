package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.limit.Meter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a path with the fewest edges for a {@code path} atom, by breadth-first search. */
final class ShortestPath {
  private final HostGraph graph;
  private final Condition.Path reach;
  private final int[] slots;
  private final long[] admitted;

  /** For each node that has been reached, one more than the node before it. */
  private final int[] before;

  private final int[] queue;
  private int queued;

  private ShortestPath(HostGraph graph, Condition.Path reach, int[] slots) {
    this.graph = graph;
    this.reach = reach;
    this.slots = slots;
    admitted = new long[reach.via().size()];
    for (int i = 0; i < admitted.length; i++) {
      admitted[i] = LabelSpec.of(reach.via().get(i)).bits();
    }
    before = new int[graph.nodeLimit()];
    queue = new int[graph.nodeLimit()];
  }

  /** The path, or null if the atom is false. */
  static Explanation.@Nullable Route of(
      HostGraph graph, Condition.Path reach, int[] slots, Meter meter) {
    return new ShortestPath(graph, reach, slots).find(meter);
  }

  private Explanation.@Nullable Route find(Meter meter) {
    int from = slots[reach.from()];
    int to = slots[reach.to()];
    arrive(from, from);
    for (int head = 0; head < queued && before[to] == 0; head++) {
      int node = queue[head];
      meter.add(1L + graph.outDegree(node) + graph.inDegree(node));
      for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
        if (admits(edge)) {
          arrive(graph.target(edge), node);
        }
      }
      int firstAgainst = reach.directed() ? -1 : graph.firstIn(node);
      for (int edge = firstAgainst; edge >= 0; edge = graph.nextIn(edge)) {
        if (admits(edge)) {
          arrive(graph.source(edge), node);
        }
      }
    }
    if (before[to] == 0) {
      return null;
    }
    List<String> ids = new ArrayList<>();
    for (int node = to; node != from; node = before[node] - 1) {
      ids.add(graph.nodeId(node));
    }
    ids.add(graph.nodeId(from));
    Collections.reverse(ids);
    return new Explanation.Route(ids, reach.directed());
  }

  private void arrive(int node, int previous) {
    if (before[node] == 0) {
      before[node] = previous + 1;
      queue[queued++] = node;
    }
  }

  private boolean admits(int edge) {
    for (int slot : reach.barred()) {
      if (slots[slot] == edge) {
        return false;
      }
    }
    for (long bits : admitted) {
      if (PackedLabel.fits(
          graph.edgeLabel(edge), PackedLabel.LABEL_BITS, bits & PackedLabel.LABEL_BITS)) {
        return true;
      }
    }
    return admitted.length == 0;
  }
}
