package graft.internal.semantics.canon;

import graft.internal.semantics.graph.HostGraph;
import java.util.Arrays;

/** Reads what a {@link Canonicaliser} wrote. For one thread. */
public final class FormReader {
  private byte[] bytes = {};
  private int at;

  /** The node dictionary, then the edge dictionary. */
  long[] packedLabels = {};

  int nodeLabels;
  int edgeLabels;

  /**
   * Replaces the contents of a graph by the form that starts at the offset. Its nodes are numbered
   * in canonical order.
   */
  public void read(byte[] form, int offset, HostGraph graph) {
    readDictionaries(form, offset);
    graph.clear();
    for (int rank = 0; rank < nodeLabels; rank++) {
      for (long i = number(); i > 0; i--) {
        graph.addNode(packedLabels[rank]);
      }
    }
    long layout = number();
    if (layout == FormWriter.LAYERS) {
      for (int rank = 0; rank < edgeLabels; rank++) {
        layer(graph, rank);
      }
    } else if (layout == FormWriter.MATRIX) {
      matrix(graph, 0, edgeLabels);
    } else {
      rows(graph);
    }
  }

  /** Returns where the rest of the form starts. */
  int readDictionaries(byte[] form, int offset) {
    bytes = form;
    at = offset;
    nodeLabels = dictionary(0);
    edgeLabels = dictionary(nodeLabels);
    return at;
  }

  private int dictionary(int start) {
    int size = (int) number();
    if (packedLabels.length < start + size) {
      packedLabels = Arrays.copyOf(packedLabels, start + size);
    }
    for (int i = 0; i < size; i++) {
      long folded = number();
      packedLabels[start + i] = folded >>> 1 ^ -(folded & 1);
    }
    return size;
  }

  private void layer(HostGraph graph, int rank) {
    int nodes = graph.nodeCount();
    int edges = (int) number();
    if (FormWriter.isDense(nodes, edges)) {
      matrix(graph, rank, 1);
      return;
    }
    for (int i = 0, cell = 0; i < edges; i++) {
      cell += (int) number();
      graph.addEdge(cell / nodes, cell % nodes, packedLabels[nodeLabels + rank]);
    }
  }

  private void matrix(HostGraph graph, int firstRank, int ranks) {
    int nodes = graph.nodeCount();
    int size = (nodes * nodes * ranks + 7) >> 3;
    for (int i = 0; i < size; i++) {
      for (int rest = bytes[at + i] & 0xFF; rest != 0; rest &= rest - 1) {
        int bit = 8 * i + Integer.numberOfTrailingZeros(rest);
        int pair = bit / ranks;
        graph.addEdge(
            pair / nodes, pair % nodes, packedLabels[nodeLabels + firstRank + bit % ranks]);
      }
    }
    at += size;
  }

  private void rows(HostGraph graph) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      long cell = 0;
      for (long i = number(); i > 0; i--) {
        cell += number();
        graph.addEdge(
            node, (int) (cell / edgeLabels), packedLabels[nodeLabels + (int) (cell % edgeLabels)]);
      }
    }
  }

  private long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes[at++];
      value |= (part & 0x7FL) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }
}
