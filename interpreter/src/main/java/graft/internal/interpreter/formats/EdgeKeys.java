package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.NameTable;
import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.graph.HostGraph;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds an edge again by its ends, and a key where parallel edges have one. */
public final class EdgeKeys {
  private final boolean directed;
  private final NameTable keys = new NameTable();
  private final ByteBuffer ends = ByteBuffer.allocate(Long.BYTES);
  private final IntStack edges = new IntStack();

  public EdgeKeys(boolean directed) {
    this.directed = directed;
  }

  /** The first edge that was offered with these ends and this key, which may be this one. */
  public int first(int source, int target, String key, int edge) {
    boolean swap = !directed && source > target;
    byte[] bytes = ends.putInt(0, swap ? target : source).putInt(4, swap ? source : target).array();
    if (!key.isEmpty()) {
      byte[] tail = key.getBytes(StandardCharsets.UTF_8);
      bytes = Arrays.copyOf(bytes, Long.BYTES + tail.length);
      System.arraycopy(tail, 0, bytes, Long.BYTES, tail.length);
    }
    int number = keys.intern(bytes, 0, bytes.length);
    if (number == edges.size()) {
      edges.push(edge);
    }
    return edges.get(number);
  }

  /** Whether two edges have the same ends, in either order unless the graph is directed. */
  public static boolean hasParallelEdges(HostGraph graph, boolean directed) {
    int[] reachedFrom = new int[graph.nodeLimit()];
    Arrays.fill(reachedFrom, -1);
    for (int node = graph.nodes().next(0); node >= 0; node = graph.nodes().next(node + 1)) {
      for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
        if (reachedFrom[graph.target(edge)] == node) {
          return true;
        }
        reachedFrom[graph.target(edge)] = node;
      }
      for (int edge = graph.firstIn(node); !directed && edge >= 0; edge = graph.nextIn(edge)) {
        if (graph.source(edge) != node && reachedFrom[graph.source(edge)] == node) {
          return true;
        }
      }
    }
    return false;
  }

  /** The edges that have a parallel one, where one of those that are parallel is chosen. */
  public static BitSet parallelTo(HostGraph graph, boolean directed, IntPredicate chosen) {
    EdgeKeys known = new EdgeKeys(directed);
    BitSet firsts = new BitSet();
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      if (chosen.test(edge)) {
        firsts.set(known.first(graph.source(edge), graph.target(edge), "", edge));
      }
    }
    BitSet parallel = new BitSet();
    for (int edge = graph.edges().next(0);
        edge >= 0 && !firsts.isEmpty();
        edge = graph.edges().next(edge + 1)) {
      int first = known.first(graph.source(edge), graph.target(edge), "", edge);
      if (first != edge && firsts.get(first)) {
        parallel.set(first);
        parallel.set(edge);
      }
    }
    return parallel;
  }

  /**
   * The edges whose key NetworkX would already have given to a parallel edge, if each of them is
   * then written without its key. An edge without one takes the first free number from the count of
   * those before it.
   */
  public static BitSet clashes(
      HostGraph graph, boolean directed, IntFunction<@Nullable String> keys) {
    EdgeKeys known = new EdgeKeys(directed);
    BitSet clashing = new BitSet();
    int[] counts = new int[graph.edgeLimit()];
    int[] free = new int[graph.edgeLimit()];
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      int first = known.first(source, target, "", edge);
      String key = keys.apply(edge);
      if (key == null || known.first(source, target, key, edge) != edge) {
        clashing.set(edge, key != null);
        free[first] = Math.max(free[first], counts[first]);
        while (known.first(source, target, Integer.toString(free[first]), edge) != edge) {
          free[first]++;
        }
      }
      counts[first]++;
    }
    return clashing;
  }
}
