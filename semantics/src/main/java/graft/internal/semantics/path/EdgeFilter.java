package graft.internal.semantics.path;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import java.util.List;

/** The part of a graph that a path may use: which edges, and whether against their direction. */
record EdgeFilter(HostGraph graph, boolean directed, long[] via, int[] barred) {
  /** With room for so many barred edges. */
  static EdgeFilter of(HostGraph graph, boolean directed, List<Label> via, int barred) {
    long[] labels = new long[via.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = PackedLabel.of(via.get(i));
    }
    return new EdgeFilter(graph, directed, labels, new int[barred]);
  }

  long size() {
    return (long) graph.nodeCount() + graph.edgeCount();
  }

  boolean admits(int edge) {
    for (int other : barred) {
      if (other == edge) {
        return false;
      }
    }
    return via.length == 0 || carries(graph.edgeLabel(edge));
  }

  /** Whether an edge with this packed label is there, and has a label that the path may use. */
  boolean carries(long packed) {
    if (packed == PackedLabel.ABSENT || via.length == 0) {
      return packed != PackedLabel.ABSENT;
    }
    long label = packed & PackedLabel.LABEL_BITS;
    for (long wanted : via) {
      if (wanted == label) {
        return true;
      }
    }
    return false;
  }

  /**
   * The first arc out of a node, or -1. An arc is twice an edge's number, plus one if it goes
   * against the edge. It may still be one that {@link #admits} refuses.
   */
  int firstArc(int node, boolean backward) {
    if (directed && backward) {
      return against(graph.firstIn(node));
    }
    int edge = graph.firstOut(node);
    return edge >= 0 ? 2 * edge : directed ? -1 : against(graph.firstIn(node));
  }

  int nextArc(int arc) {
    if ((arc & 1) != 0) {
      return against(graph.nextIn(arc >> 1));
    }
    int edge = graph.nextOut(arc >> 1);
    return edge >= 0 ? 2 * edge : directed ? -1 : against(graph.firstIn(graph.source(arc >> 1)));
  }

  /** Where an arc leads. */
  int head(int arc) {
    return (arc & 1) == 0 ? graph.target(arc >> 1) : graph.source(arc >> 1);
  }

  private static int against(int edge) {
    return edge < 0 ? -1 : 2 * edge + 1;
  }
}
