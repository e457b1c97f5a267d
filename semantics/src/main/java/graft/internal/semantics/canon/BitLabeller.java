package graft.internal.semantics.canon;

import graft.internal.semantics.limit.Meter;

/**
 * Orders the nodes of a {@link BitGraph} so that isomorphic graphs become equal. Twins may stand in
 * any order. In a forest the cells of an equitable partition are orbits, so any node of a cell may
 * be singled out. Otherwise it tries each, but for those that a known automorphism makes
 * equivalent, and keeps the least matrix.
 */
final class BitLabeller {
  /** The search does not take components apart, which is safe only for few nodes. */
  private static final int MOST_UNFIXED = 24;

  private static final int GO_ON = Integer.MAX_VALUE;

  final int[] order = new int[Long.SIZE];
  final int[] place = new int[Long.SIZE];
  final BitPartition partition = new BitPartition();

  private final BitGraph graph;
  private final Meter meter;
  private final long[][] saved = new long[MOST_UNFIXED][Long.SIZE];
  private final int[] path = new int[MOST_UNFIXED];
  private final long[] matrix = new long[BitGraph.MOST_LAYERS * Long.SIZE];
  private final Leaf first = new Leaf();
  private final Leaf best = new Leaf();
  private Automorphisms found = new Automorphisms();
  private int size;
  private boolean hasLeaf;

  /** An order at which the search has arrived. */
  private final class Leaf {
    private final int[] nodes = new int[Long.SIZE];
    private final int[] choices = new int[MOST_UNFIXED];
    private final long[] rows = new long[BitGraph.MOST_LAYERS * Long.SIZE];

    void take() {
      System.arraycopy(order, 0, nodes, 0, partition.nodes);
      System.arraycopy(path, 0, choices, 0, MOST_UNFIXED);
      System.arraycopy(matrix, 0, rows, 0, size);
    }

    int compare() {
      int at = 0;
      while (at < size && matrix[at] == rows[at]) {
        at++;
      }
      return at == size ? 0 : Long.compare(matrix[at], rows[at]);
    }

    /** Notes the automorphism, and returns the depth at which the paths to the two leaves part. */
    int noteAutomorphism() {
      found.addMapping(order, nodes, partition.nodes);
      int depth = 0;
      while (path[depth] == choices[depth]) {
        depth++;
      }
      return depth;
    }
  }

  BitLabeller(BitGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
  }

  /** Sets the order and the places, or declines, as it then does for every isomorphic graph. */
  boolean label() {
    found.clear();
    partition.reset(graph);
    meter.add(1L + partition.nodes);
    for (boolean forest = false; !refine(); forest = true) {
      if (!forest && !partition.isForest()) {
        return search();
      }
      partition.split(Long.lowestOneBit(firstOpenCell()));
    }
    readOrder();
    return true;
  }

  /** Hands over the automorphisms that the last labelling met, in exchange for a spare. */
  Automorphisms exchange(Automorphisms spare) {
    Automorphisms result = found;
    found = spare;
    return result;
  }

  /** Refines, orders twins, and tells whether each node now has a cell of its own. */
  private boolean refine() {
    partition.refine();
    for (long rest = partition.open; rest != 0; rest &= rest - 1) {
      int start = Long.numberOfTrailingZeros(rest);
      if (partition.areTwins(partition.cells[start])) {
        found.addTwins(partition.cells[start]);
        partition.separateTwins(start);
      }
    }
    return partition.open == 0;
  }

  private long firstOpenCell() {
    return partition.cells[Long.numberOfTrailingZeros(partition.open)];
  }

  private void readOrder() {
    for (int at = 0; at < partition.nodes; at++) {
      order[at] = Long.numberOfTrailingZeros(partition.cells[at]);
      place[order[at]] = at;
    }
  }

  private boolean search() {
    if (Long.bitCount(partition.unfixed) > MOST_UNFIXED) {
      return false;
    }
    hasLeaf = false;
    branch(0);
    for (int at = 0; at < partition.nodes; at++) {
      order[at] = best.nodes[at];
      place[order[at]] = at;
    }
    return true;
  }

  /** Returns the depth at which the search goes on, if that is further up. */
  private int branch(int depth) {
    long open = partition.open;
    long unfixed = partition.unfixed;
    long cell = firstOpenCell();
    System.arraycopy(partition.cells, 0, saved[depth], 0, partition.nodes);
    for (long done = 0; done != cell; ) {
      path[depth] = Long.numberOfTrailingZeros(cell & ~done);
      System.arraycopy(saved[depth], 0, partition.cells, 0, partition.nodes);
      partition.open = open;
      partition.unfixed = unfixed;
      partition.split(1L << path[depth]);
      int resume = refine() ? leaf() : branch(depth + 1);
      if (resume < depth) {
        return resume;
      }
      done = found.orbits(done | 1L << path[depth], unfixed) & cell;
    }
    return GO_ON;
  }

  private int leaf() {
    meter.add(partition.nodes);
    readOrder();
    size = 0;
    for (int i = 0; i < graph.layerCount; i++) {
      for (int at = 0; at < partition.nodes && graph.layers[i].edges > 0; at++) {
        matrix[size++] = graph.layers[i].row(order[at], place);
      }
    }
    if (!hasLeaf) {
      hasLeaf = true;
      first.take();
      best.take();
      return GO_ON;
    }
    if (first.compare() == 0) {
      return first.noteAutomorphism();
    }
    int comparison = best.compare();
    if (comparison < 0) {
      best.take();
    }
    return comparison == 0 ? best.noteAutomorphism() : GO_ON;
  }
}
