package graft.internal.semantics.canon;

import graft.internal.semantics.graph.PackedLabel;
import java.util.Arrays;

/**
 * Writes a graph, with its nodes in a given order that is sorted by label, as bytes. Numbers take
 * seven bits a byte.
 *
 * <pre>
 * form       = dictionary(nodes) dictionary(edges) {nodes with each label} edges
 * edges      = MATRIX bits | ROWS {row} | LAYERS {layer}
 * layer      = count (bits | {increase of nodes * source + target})     one for each edge label
 * dictionary = size {packed label}
 * row        = degree {increase of cell}     cell = target * size of the edge dictionary + label
 * </pre>
 *
 * <p>Only the dictionaries hold label numbers, so all else is the same in every process.
 */
final class FormWriter {
  static final int MATRIX = 0;
  static final int ROWS = 1;
  static final int LAYERS = 2;

  private static final int LONGEST_NUMBER = 10;

  byte[] bytes = new byte[64];
  int length;
  long hash;
  private long[] row = {};

  void write(FlatGraph graph, int[] order, int[] place) {
    length = 0;
    hash = 0;
    dictionary(graph.nodeLabels);
    dictionary(graph.edgeLabels);
    int rest = length;
    int[] ranks = graph.nodeLabels.ranks;
    for (int at = 1, start = 0; at <= graph.nodes; at++) {
      if (at == graph.nodes || ranks[order[at]] != ranks[order[start]]) {
        number(at - start);
        start = at;
      }
    }
    if (!matrix(graph, place)) {
      rows(graph, order, place);
    }
    mixFrom(rest);
  }

  void write(BitGraph graph, BitLabeller labeller) {
    length = 0;
    hash = 0;
    nodeDictionary(graph.byLabel);
    edgeDictionary(graph);
    int rest = length;
    for (int i = 0; i < graph.byLabel.size; i++) {
      if (graph.byLabel.members[i] != 0) {
        number(Long.bitCount(graph.byLabel.members[i]));
      }
    }
    number(LAYERS);
    int nodes = labeller.partition.nodes;
    for (int i = 0; i < graph.layerCount; i++) {
      AdjacencyMatrix layer = graph.layers[i];
      if (layer.edges > 0) {
        number(layer.edges);
        reserve(nodes * nodes / 4 + 2);
        if (isDense(nodes, layer.edges)) {
          denseLayer(layer, nodes, labeller.order, labeller.place);
        } else {
          sparseLayer(layer, nodes, labeller.order, labeller.place);
        }
      }
    }
    mixFrom(rest);
  }

  static boolean isDense(int nodes, int edges) {
    return nodes * nodes <= 8 * edges;
  }

  private void nodeDictionary(NodesByLabel byLabel) {
    int start = length;
    number(0);
    for (int i = 0; i < byLabel.size; i++) {
      if (byLabel.members[i] != 0) {
        writeLabel(byLabel.packedLabels[i], byLabel.hashes[i]);
        bytes[start]++;
      }
    }
  }

  private void edgeDictionary(BitGraph graph) {
    int start = length;
    number(0);
    for (int i = 0; i < graph.layerCount; i++) {
      if (graph.layers[i].edges > 0) {
        writeLabel(graph.layers[i].packed, graph.layers[i].hash);
        bytes[start]++;
      }
    }
  }

  private void denseLayer(AdjacencyMatrix layer, int nodes, int[] order, int[] place) {
    int end = length;
    long pending = 0;
    int count = 0;
    for (int at = 0; at < nodes; at++) {
      long targets = layer.row(order[at], place);
      for (int done = 0; done < nodes; done += Integer.SIZE) {
        pending |= (targets >>> done & 0xFFFFFFFFL) << count;
        for (count += Math.min(Integer.SIZE, nodes - done); count >= 8; count -= 8) {
          bytes[end++] = (byte) pending;
          pending >>>= 8;
        }
      }
    }
    bytes[end] = (byte) pending;
    length = count > 0 ? end + 1 : end;
  }

  private void sparseLayer(AdjacencyMatrix layer, int nodes, int[] order, int[] place) {
    int end = length;
    int last = 0;
    for (int at = 0; at < nodes; at++) {
      for (long rest = layer.row(order[at], place); rest != 0; rest &= rest - 1) {
        int cell = at * nodes + Long.numberOfTrailingZeros(rest);
        int increase = cell - last;
        if (increase >= 0x80) {
          bytes[end++] = (byte) (increase | 0x80);
          increase >>= 7;
        }
        bytes[end++] = (byte) increase;
        last = cell;
      }
    }
    length = end;
  }

  private void writeLabel(long packed, long stableHash) {
    number(packed << 1 ^ packed >> 63);
    hash = mix(hash, stableHash);
  }

  private void mixFrom(int start) {
    for (int at = start; at < length; at++) {
      hash = mix(hash, bytes[at]);
    }
  }

  static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15L;
  }

  private void dictionary(Ranking labels) {
    number(labels.size);
    for (int i = 0; i < labels.size; i++) {
      writeLabel(labels.values[i], PackedLabel.stableHash(labels.values[i]));
    }
  }

  /** Declines if the matrix would be longer than the rows, or an edge has an equal parallel one. */
  private boolean matrix(FlatGraph graph, int[] place) {
    int labels = graph.edgeLabels.size;
    double bits = (double) graph.nodes * graph.nodes * labels;
    if (bits > Math.min(8.0 * (graph.nodes + graph.edges), 1 << 30)) {
      return false;
    }
    int start = length + 1;
    int size = ((int) bits + 7) >> 3;
    reserve(size + 1);
    Arrays.fill(bytes, start, start + size, (byte) 0);
    for (int node = 0; node < graph.nodes; node++) {
      int base = place[node] * graph.nodes;
      for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
        int bit = (base + place[graph.target[edge]]) * labels + graph.edgeLabels.ranks[edge];
        int old = bytes[start + (bit >> 3)];
        if ((old >> (bit & 7) & 1) != 0) {
          return false;
        }
        bytes[start + (bit >> 3)] = (byte) (old | 1 << (bit & 7));
      }
    }
    bytes[length] = MATRIX;
    length = start + size;
    return true;
  }

  private void rows(FlatGraph graph, int[] order, int[] place) {
    number(ROWS);
    for (int at = 0; at < graph.nodes; at++) {
      int first = graph.first[order[at]];
      int degree = graph.first[order[at] + 1] - first;
      row = Sorting.scratch(row, degree);
      for (int i = 0; i < degree; i++) {
        long target = place[graph.target[first + i]];
        row[i] = target * graph.edgeLabels.size + graph.edgeLabels.ranks[first + i];
      }
      Sorting.sort(row, 0, degree);
      number(degree);
      for (int i = 0; i < degree; i++) {
        number(i == 0 ? row[0] : row[i] - row[i - 1]);
      }
    }
  }

  private void number(long value) {
    reserve(LONGEST_NUMBER);
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, 2 * bytes.length));
    }
  }
}
