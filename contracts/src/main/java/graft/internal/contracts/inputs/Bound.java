package graft.internal.contracts.inputs;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The graphs with at most so many nodes and edges, over these labels, unmarked and without roots.
 *
 * @param simple no loops and no parallel edges; a pair of opposite edges is allowed
 */
public record Bound(
    int nodes, int edges, boolean simple, List<Label> nodeLabels, List<Label> edgeLabels) {
  public Bound {
    if (nodes < 0 || edges < 0 || nodeLabels.isEmpty() || edgeLabels.isEmpty()) {
      throw new IllegalArgumentException("a bound needs sizes from 0 up, and a label of each sort");
    }
    nodeLabels = List.copyOf(new LinkedHashSet<>(nodeLabels));
    edgeLabels = List.copyOf(new LinkedHashSet<>(edgeLabels));
  }

  /** Whether a further edge between these nodes is of a kind that the bound admits. */
  boolean admitsEdge(HostGraph graph, int source, int target) {
    if (!simple) {
      return true;
    }
    for (int edge = graph.firstOut(source); edge >= 0; edge = graph.nextOut(edge)) {
      if (graph.target(edge) == target) {
        return false;
      }
    }
    return source != target;
  }

  public void write(Encoder out) {
    out.count(nodes);
    out.count(edges);
    out.flag(simple);
    out.labels(nodeLabels);
    out.labels(edgeLabels);
  }

  public static Bound read(Decoder in) {
    return new Bound(in.index(), in.index(), in.flag(), in.labels(), in.labels());
  }
}
