package graft.internal.semantics.canon;

import java.util.Arrays;

/** The edges of one label in a {@link BitGraph}, as a matrix of bits and its transpose. */
final class AdjacencyMatrix {
  final int number;
  final long[] out = new long[Long.SIZE];
  final long[] in = new long[Long.SIZE];
  long packed;
  long hash;
  long loops;
  int edges;

  AdjacencyMatrix(int number) {
    this.number = number;
  }

  boolean has(int source, int target) {
    return (out[source] >>> target & 1) != 0;
  }

  void toggle(int source, int target) {
    edges += has(source, target) ? -1 : 1;
    out[source] ^= 1L << target;
    in[target] ^= 1L << source;
    loops ^= source == target ? 1L << source : 0;
  }

  void clear(int limit) {
    Arrays.fill(out, 0, limit, 0);
    Arrays.fill(in, 0, limit, 0);
    loops = 0;
    edges = 0;
  }

  boolean isSymmetric(int limit) {
    int node = 0;
    while (node < limit && out[node] == in[node]) {
      node++;
    }
    return node == limit;
  }

  /** The places of the targets of a node's edges. */
  long row(int node, int[] place) {
    long row = 0;
    for (long rest = out[node]; rest != 0; rest &= rest - 1) {
      row |= 1L << place[Long.numberOfTrailingZeros(rest)];
    }
    return row;
  }
}
