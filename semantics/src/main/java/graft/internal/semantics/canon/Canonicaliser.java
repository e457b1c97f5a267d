package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;

/**
 * Computes forms that are equal exactly when the graphs are isomorphic, with their labels, marks
 * and roots; ids play no part. No step relies on a hash. For one thread, which should keep it: it
 * reuses its arrays. Throws {@link LimitReached} once the budget is stopped.
 */
public final class Canonicaliser {
  private final FlatGraph flat = new FlatGraph();
  private final ArcEncoder arcEncoder = new ArcEncoder();
  private final FormWriter writer = new FormWriter();
  private final CanonicalLabeller labeller;
  private final BitGraph bits = new BitGraph();
  private final BitLabeller bitLabeller;
  private int[] order = {};
  private int[] place = {};

  public Canonicaliser(Budget budget) {
    Meter meter = new Meter(budget);
    labeller = new CanonicalLabeller(meter, 0);
    bitLabeller = new BitLabeller(bits, meter);
  }

  /** Keeps track of a working graph, which makes its forms cheaper. At most once. */
  public SymmetryReduction follow(HostGraph graph) {
    return new SymmetryReduction(graph, bits, bitLabeller);
  }

  public CanonicalForm of(HostGraph graph) {
    int length = encode(graph);
    return new CanonicalForm(
        Arrays.copyOf(bytes(), length), graph.nodeCount(), graph.edgeCount(), hash());
  }

  /** Puts the form at the start of {@link #bytes}, for a {@link FormReader}; returns its length. */
  public int encode(HostGraph graph) {
    if (bits.load(graph) && bitLabeller.label()) {
      writer.write(bits, bitLabeller);
      return writer.length;
    }
    return encodeAnySize(graph);
  }

  /** Its forms differ from those of small graphs, but tell the same graphs apart. */
  int encodeAnySize(HostGraph graph) {
    flat.load(graph);
    order = Sorting.scratch(order, flat.nodes);
    place = Sorting.scratch(place, flat.nodes + 1);
    arcEncoder.encode(flat, labeller.arcs);
    partitionByLabel();
    labeller.partition.refineAll();
    labeller.label(order);
    for (int at = 0; at < flat.nodes; at++) {
      place[order[at]] = at;
    }
    writer.write(flat, order, place);
    return writer.length;
  }

  /** The buffer of the last {@link #encode}, which the next one overwrites. */
  public byte[] bytes() {
    return writer.bytes;
  }

  /** A hash of the last form that is the same in every process. */
  public int hash() {
    return (int) (writer.hash >>> 32);
  }

  private void partitionByLabel() {
    int[] ranks = flat.nodeLabels.ranks;
    int[] cursor = place;
    Arrays.fill(cursor, 0, flat.nodeLabels.size + 1, 0);
    for (int node = 0; node < flat.nodes; node++) {
      cursor[ranks[node] + 1]++;
    }
    for (int rank = 0; rank < flat.nodeLabels.size; rank++) {
      cursor[rank + 1] += cursor[rank];
    }
    for (int node = 0; node < flat.nodes; node++) {
      order[cursor[ranks[node]]++] = node;
    }
    labeller.partition.reset();
    for (int at = 0; at < flat.nodes; at++) {
      labeller.partition.append(at, order[at], at == 0 || ranks[order[at]] != ranks[order[at - 1]]);
    }
  }
}
