package graft.internal.semantics.canon;

import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Orders the nodes within the cells of an equitable partition so that isomorphic inputs become
 * equal. Each part of the {@link ComponentDecomposition} is ordered by the next labeller, and the
 * parts are then sorted. A graph that does not fall apart is left to an {@link
 * IndividualisationSearch}.
 */
final class CanonicalLabeller {
  private static final int DEEPEST = 500;

  final ArcGraph arcs = new ArcGraph();
  final Partition partition;

  private final Meter meter;
  private final int depth;
  private final ComponentDecomposition components;
  private final IndividualisationSearch search;
  private final Sorting sorting = new Sorting();
  private final IntBinaryOperator byCertificate = this::compareComponents;
  private @Nullable CanonicalLabeller next;
  private int[] innerOrder = {};
  private int[] ordered = {};
  private int[] sorted = {};
  private int[] cursor = {};
  private long[] certificates = {};
  private int[] certificateStart = {};

  CanonicalLabeller(Meter meter, int depth) {
    this.meter = meter;
    this.depth = depth;
    partition = new Partition(arcs, meter);
    components = new ComponentDecomposition(arcs, partition);
    search = new IndividualisationSearch(arcs, partition, this::label);
  }

  /** Writes the node for each place. The cells stay as they are. */
  void label(int[] order) {
    meter.add(arcs.nodes + arcs.size());
    System.arraycopy(partition.order, 0, order, 0, arcs.nodes);
    if (partition.isDiscrete()) {
      return;
    }
    components.find();
    if (components.count == 1 && components.size(0) == arcs.nodes) {
      search.label(order);
    } else if (components.count > 0) {
      labelComponents();
      assemble(order);
    }
  }

  private void labelComponents() {
    CanonicalLabeller inner = next();
    ordered = Sorting.scratch(ordered, arcs.nodes);
    innerOrder = Sorting.scratch(innerOrder, arcs.nodes);
    certificates = Sorting.scratch(certificates, arcs.nodes + arcs.size());
    certificateStart = Sorting.scratch(certificateStart, components.count + 1);
    int at = 0;
    for (int component = 0; component < components.count; component++) {
      components.extract(component, inner.arcs, inner.partition);
      inner.label(innerOrder);
      certificateStart[component] = at;
      for (int i = 0, first = components.first[component]; i < inner.arcs.nodes; i++) {
        ordered[first + i] = components.members[first + innerOrder[i]];
        // Negative, so that the cells cannot be mistaken for the arcs that follow.
        certificates[at++] = ~partition.cell[ordered[first + i]];
      }
      inner.arcs.certify(innerOrder, certificates, at);
      at += inner.arcs.size();
    }
    certificateStart[components.count] = at;
  }

  private void assemble(int[] order) {
    sorted = sorting.indices(sorted, components.count, byCertificate);
    cursor = Sorting.scratch(cursor, arcs.nodes);
    for (int start = 0; start < arcs.nodes; start = partition.end[start]) {
      cursor[start] = start;
    }
    for (int i = 0; i < components.count; i++) {
      for (int at = components.first[sorted[i]]; at < components.first[sorted[i] + 1]; at++) {
        order[cursor[partition.cell[ordered[at]]]++] = ordered[at];
      }
    }
  }

  private int compareComponents(int a, int b) {
    int[] start = certificateStart;
    return Arrays.compare(
        certificates, start[a], start[a + 1], certificates, start[b], start[b + 1]);
  }

  private CanonicalLabeller next() {
    if (next == null) {
      if (depth == DEEPEST) {
        throw new LimitReached("a graph's symmetries are nested more than " + DEEPEST + " deep");
      }
      next = new CanonicalLabeller(meter, depth + 1);
    }
    return next;
  }
}
