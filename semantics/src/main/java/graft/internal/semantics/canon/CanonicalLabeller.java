package graft.internal.semantics.canon;

import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Orders the nodes within the cells of an equitable partition so that isomorphic inputs become
 * equal. Each of the {@link ComponentDecomposition} is ordered by the next labeller, and the pieces
 * are then sorted. A graph that is all one piece is left to a {@link IndividualisationSearch}.
 */
final class CanonicalLabeller {
  private static final int DEEPEST = 500;

  final ArcGraph arcs = new ArcGraph();
  final Partition partition;

  private final Meter meter;
  private final int depth;
  private final ComponentDecomposition pieces;
  private final IndividualisationSearch brancher;
  private final Sorting sorting = new Sorting();
  private final IntBinaryOperator byCertificate = this::comparePieces;
  private @Nullable CanonicalLabeller next;
  private int[] pieceOrder = {};
  private int[] ordered = {};
  private int[] sorted = {};
  private int[] cursor = {};
  private long[] certificates = {};
  private int[] certificateStart = {};

  CanonicalLabeller(Meter meter, int depth) {
    this.meter = meter;
    this.depth = depth;
    partition = new Partition(arcs, meter);
    pieces = new ComponentDecomposition(arcs, partition);
    brancher = new IndividualisationSearch(arcs, partition, this::label);
  }

  /** Writes the node for each place. The cells stay as they are. */
  void label(int[] order) {
    meter.add(arcs.nodes + arcs.size());
    System.arraycopy(partition.order, 0, order, 0, arcs.nodes);
    if (partition.isDiscrete()) {
      return;
    }
    pieces.find();
    if (pieces.count == 1 && pieces.size(0) == arcs.nodes) {
      brancher.label(order);
    } else if (pieces.count > 0) {
      labelPieces();
      assemble(order);
    }
  }

  private void labelPieces() {
    CanonicalLabeller inner = next();
    ordered = Sorting.room(ordered, arcs.nodes);
    pieceOrder = Sorting.room(pieceOrder, arcs.nodes);
    certificates = Sorting.room(certificates, arcs.nodes + arcs.size());
    certificateStart = Sorting.room(certificateStart, pieces.count + 1);
    int at = 0;
    for (int piece = 0; piece < pieces.count; piece++) {
      pieces.extract(piece, inner.arcs, inner.partition);
      inner.label(pieceOrder);
      certificateStart[piece] = at;
      for (int i = 0, first = pieces.first[piece]; i < inner.arcs.nodes; i++) {
        ordered[first + i] = pieces.members[first + pieceOrder[i]];
        // Negative, so that the cells cannot be mistaken for the arcs that follow.
        certificates[at++] = ~partition.cell[ordered[first + i]];
      }
      inner.arcs.certify(pieceOrder, certificates, at);
      at += inner.arcs.size();
    }
    certificateStart[pieces.count] = at;
  }

  private void assemble(int[] order) {
    sorted = sorting.indices(sorted, pieces.count, byCertificate);
    cursor = Sorting.room(cursor, arcs.nodes);
    for (int start = 0; start < arcs.nodes; start = partition.end[start]) {
      cursor[start] = start;
    }
    for (int i = 0; i < pieces.count; i++) {
      for (int at = pieces.first[sorted[i]]; at < pieces.first[sorted[i] + 1]; at++) {
        order[cursor[partition.cell[ordered[at]]]++] = ordered[at];
      }
    }
  }

  private int comparePieces(int a, int b) {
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
