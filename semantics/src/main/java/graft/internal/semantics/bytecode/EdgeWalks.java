package graft.internal.semantics.bytecode;

import graft.internal.semantics.graph.EdgesByEnds;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;

/** Walks over edges that are not one plain adjacency list. Generated code calls these. */
public final class EdgeWalks {
  private static final int SHORT_LIST = 8;

  private EdgeWalks() {}

  /** The next edge between two different nodes, either way round, or -1; the first after -1. */
  public static int joining(HostGraph graph, Meter meter, int one, int other, int after) {
    if (after >= 0 && graph.source(after) != one) {
      return between(graph, meter, other, one, after);
    }
    int edge = between(graph, meter, one, other, after);
    return edge >= 0 ? edge : between(graph, meter, other, one, -1);
  }

  /** The same in one direction: from an index, or from the shorter list that holds such edges. */
  public static int between(HostGraph graph, Meter meter, int source, int target, int after) {
    int length = Math.min(graph.outDegree(source), graph.inDegree(target));
    // The work must not depend on whether an index exists, or an observer could sway a run.
    meter.add(1 + Math.min(length, SHORT_LIST));
    EdgesByEnds index = length > SHORT_LIST ? graph.edgesByEnds(length) : null;
    int edge = index == null ? EdgesByEnds.SEVERAL : index.only(source, target);
    if (edge != EdgesByEnds.SEVERAL) {
      return after < 0 ? edge : -1;
    } else if (length == graph.outDegree(source)) {
      edge = after < 0 ? graph.firstOut(source) : graph.nextOut(after);
      while (edge >= 0 && graph.target(edge) != target) {
        edge = graph.nextOut(edge);
      }
    } else {
      edge = after < 0 ? graph.firstIn(target) : graph.nextIn(after);
      while (edge >= 0 && graph.source(edge) != source) {
        edge = graph.nextIn(edge);
      }
    }
    return edge;
  }

  /** The next edge at a node that is no loop, outgoing ones first, or -1; the first after -1. */
  public static int around(HostGraph graph, int node, int after) {
    int edge = after;
    if (after < 0 || graph.source(after) == node) {
      do {
        edge = edge < 0 ? graph.firstOut(node) : graph.nextOut(edge);
      } while (edge >= 0 && graph.target(edge) == node);
      if (edge >= 0) {
        return edge;
      }
    }
    do {
      edge = edge < 0 ? graph.firstIn(node) : graph.nextIn(edge);
    } while (edge >= 0 && graph.source(edge) == node);
    return edge;
  }

  /** The end of an edge that is not the given one. */
  public static int otherEnd(HostGraph graph, int edge, int node) {
    return graph.source(edge) ^ graph.target(edge) ^ node;
  }
}
