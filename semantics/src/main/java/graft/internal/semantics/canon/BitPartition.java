package graft.internal.semantics.canon;

/**
 * An ordered partition of the nodes of a {@link BitGraph}. A cell is a set of bits, and is named by
 * the first of the places that it takes up.
 */
final class BitPartition {
  final long[] cells = new long[Long.SIZE];
  int nodes;

  /** The cells with several nodes. */
  long open;

  /** The nodes in those cells. */
  long unfixed;

  /** Each layer's matrix, and its transpose unless that is the same. */
  private final long[][] matrices = new long[2 * BitGraph.MOST_LAYERS][];

  private final long[] digits = new long[8];
  private int matrixCount;
  private long waiting;

  /** Starts with the nodes told apart by their labels and loops. */
  void reset(BitGraph graph) {
    nodes = 0;
    open = 0;
    unfixed = 0;
    waiting = 0;
    for (int i = 0; i < graph.byLabel.size; i++) {
      long members = graph.byLabel.members[i];
      if (members != 0) {
        unfixed |= members;
        waiting |= 1L << nodes;
        put(nodes, members);
        nodes += Long.bitCount(members);
      }
    }
    matrixCount = 0;
    for (int i = 0; i < graph.layerCount; i++) {
      addMatrices(graph.layers[i], graph.limit);
    }
  }

  /** Splits until the nodes of each cell have equally many edges of each kind to each cell. */
  void refine() {
    while (waiting != 0 && open != 0) {
      long splitter = cells[Long.numberOfTrailingZeros(waiting)];
      waiting &= waiting - 1;
      for (int i = 0; i < matrixCount; i++) {
        splitByCount(matrices[i], splitter);
      }
    }
    waiting = 0;
  }

  /** Splits each cell into its nodes outside the set and those inside. */
  void split(long set) {
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int start = Long.numberOfTrailingZeros(rest);
      long inside = cells[start] & set;
      if (inside != 0 && inside != cells[start]) {
        divide(start, cells[start] ^ inside, inside);
      }
    }
  }

  /** Whether each exchange of two nodes of the cell is an automorphism. */
  boolean areTwins(long cell) {
    int first = Long.numberOfTrailingZeros(cell);
    for (long rest = cell & cell - 1; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      long pair = 1L << first | 1L << other;
      for (int i = 0; i < matrixCount; i++) {
        long a = matrices[i][first];
        long b = matrices[i][other];
        if (((a ^ b) & ~pair | (a >>> other ^ b >>> first) & 1) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gives each of some twins a cell. That splits no other cell. */
  void separateTwins(int start) {
    long cell = cells[start];
    open &= ~(1L << start);
    unfixed &= ~cell;
    for (int at = start; cell != 0; cell &= cell - 1) {
      cells[at++] = Long.lowestOneBit(cell);
    }
  }

  /** Whether the unfixed nodes form a forest, if loops, directions and labels are ignored. */
  boolean isForest() {
    long left = unfixed;
    for (long before = 0; left != before; ) {
      before = left;
      for (long rest = left; rest != 0; rest &= rest - 1) {
        int node = Long.numberOfTrailingZeros(rest);
        long near = 0;
        for (int i = 0; i < matrixCount; i++) {
          near |= matrices[i][node];
        }
        if (Long.bitCount(near & left & ~(1L << node)) <= 1) {
          left &= ~(1L << node);
        }
      }
    }
    return left == 0;
  }

  private void addMatrices(AdjacencyMatrix layer, int limit) {
    if (layer.edges > 0) {
      matrices[matrixCount++] = layer.out;
      if (!layer.isSymmetric(limit)) {
        matrices[matrixCount++] = layer.in;
      }
      if (layer.loops != 0) {
        split(layer.loops);
      }
    }
  }

  /** Adds up the rows for all nodes at once, with one word for each binary digit of the sums. */
  private void splitByCount(long[] matrix, long splitter) {
    long ones = 0;
    long twos = 0;
    int used = 2;
    for (long rest = splitter; rest != 0; rest &= rest - 1) {
      long row = matrix[Long.numberOfTrailingZeros(rest)] & unfixed;
      long carry = ones & row;
      ones ^= row;
      if ((twos & carry) != 0) {
        used = addFours(twos & carry, used);
      }
      twos ^= carry;
    }
    digits[0] = ones;
    digits[1] = twos;
    while (used > 0) {
      if (digits[--used] != 0) {
        split(digits[used]);
      }
    }
  }

  private int addFours(long set, int used) {
    long carry = set;
    for (int i = 2; i < used; i++) {
      digits[i] ^= carry;
      carry &= ~digits[i];
    }
    digits[used] = carry;
    return carry == 0 ? used : used + 1;
  }

  private void divide(int start, long front, long back) {
    int size = Long.bitCount(front);
    open &= ~(1L << start);
    put(start, front);
    put(start + size, back);
    // If the whole has served as a splitter, either half stands for both.
    boolean useBack = (waiting >>> start & 1) != 0 || Long.bitCount(back) <= size;
    waiting |= 1L << (useBack ? start + size : start);
  }

  private void put(int start, long cell) {
    cells[start] = cell;
    long several = -(cell & cell - 1) >> 63 | (cell & cell - 1) >> 63;
    open |= 1L << start & several;
    unfixed &= ~cell | several;
  }
}
