package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.graph.HostGraph;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Finds an edge again by its ends, and a key where parallel edges have one. */
final class EdgeKeys {
  private final boolean directed;
  private final NameTable keys = new NameTable();
  private final ByteBuffer ends = ByteBuffer.allocate(Long.BYTES);
  private int[] edges = new int[16];

  EdgeKeys(boolean directed) {
    this.directed = directed;
  }

  /** The first edge that was offered with these ends and this key, which may be this one. */
  int first(int source, int target, String key, int edge) {
    boolean swap = !directed && source > target;
    byte[] bytes = ends.putInt(0, swap ? target : source).putInt(4, swap ? source : target).array();
    if (!key.isEmpty()) {
      byte[] tail = key.getBytes(StandardCharsets.UTF_8);
      bytes = Arrays.copyOf(bytes, Long.BYTES + tail.length);
      System.arraycopy(tail, 0, bytes, Long.BYTES, tail.length);
    }
    int known = keys.size();
    int number = keys.intern(bytes, 0, bytes.length);
    if (number == known) {
      if (number == edges.length) {
        edges = Arrays.copyOf(edges, number + number / 2);
      }
      edges[number] = edge;
    }
    return edges[number];
  }

  /** Whether a file must announce a multigraph, as NetworkX needs. */
  static boolean hasParallelEdges(HostGraph graph, boolean directed) {
    EdgeKeys known = new EdgeKeys(directed);
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      if (known.first(graph.source(edge), graph.target(edge), "", edge) != edge) {
        return true;
      }
    }
    return false;
  }
}
