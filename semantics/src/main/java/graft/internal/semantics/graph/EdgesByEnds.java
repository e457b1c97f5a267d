package graft.internal.semantics.graph;

/**
 * The edges of a graph by their source and target, in a table with linear probing. For each pair it
 * keeps how many there are and the exclusive or of their numbers, which is the edge if there is
 * one.
 */
public final class EdgesByEnds {
  /** From {@link #only}. */
  public static final int SEVERAL = -2;

  /** Two words for each place: the pair, and its count above its edges; 0 there is a free place. */
  private long[] table = new long[32];

  private int pairs;

  private EdgesByEnds() {}

  static EdgesByEnds of(HostGraph graph) {
    EdgesByEnds index = new EdgesByEnds();
    for (int edge = graph.edges().next(0); edge >= 0; edge = graph.edges().next(edge + 1)) {
      index.add(edge, graph.source(edge), graph.target(edge));
    }
    return index;
  }

  /** The one edge from the source to the target; -1 if there is none, or {@link #SEVERAL}. */
  public int only(int source, int target) {
    long entry = table[find(key(source, target)) + 1];
    return entry == 0 ? -1 : entry >>> 32 == 1 ? (int) entry : SEVERAL;
  }

  void add(int edge, int source, int target) {
    if (4L * pairs >= table.length) {
      grow();
    }
    int at = find(key(source, target));
    pairs += table[at + 1] == 0 ? 1 : 0;
    table[at] = key(source, target);
    table[at + 1] = (table[at + 1] ^ edge) + (1L << 32);
  }

  void remove(int edge, int source, int target) {
    int hole = find(key(source, target));
    table[hole + 1] = (table[hole + 1] ^ edge) - (1L << 32);
    if (table[hole + 1] != 0) {
      return;
    }
    pairs--;
    // Later entries of the cluster move up, or a search would stop short of them.
    int mask = table.length - 1;
    for (int at = hole + 2 & mask; table[at + 1] != 0; at = at + 2 & mask) {
      if ((at - home(table[at]) & mask) >= (at - hole & mask)) {
        table[hole] = table[at];
        table[hole + 1] = table[at + 1];
        table[at + 1] = 0;
        hole = at;
      }
    }
  }

  private static long key(int source, int target) {
    return (long) source << 32 | target;
  }

  private int home(long key) {
    return (int) (key * 0x9E3779B97F4A7C15L >>> 32) & table.length - 2;
  }

  private int find(long key) {
    int at = home(key);
    while (table[at + 1] != 0 && table[at] != key) {
      at = at + 2 & table.length - 1;
    }
    return at;
  }

  private void grow() {
    long[] old = table;
    if (old.length > Integer.MAX_VALUE / 2) {
      throw new OutOfMemoryError("the graph has more edges than an index holds");
    }
    table = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from + 1] != 0) {
        System.arraycopy(old, from, table, find(old[from]), 2);
      }
    }
  }
}
