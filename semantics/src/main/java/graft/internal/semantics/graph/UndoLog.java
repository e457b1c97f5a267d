package graft.internal.semantics.graph;

import java.util.Arrays;
import java.util.BitSet;

/** A stack of changes to a {@link HostGraph}. It holds nothing while no checkpoint is open. */
final class UndoLog {
  static final int ADD_NODE = 0;
  static final int APPEND_NODE = 1;
  static final int REMOVE_NODE = 2;
  static final int RELABEL_NODE = 3;
  static final int ADD_EDGE = 4;
  static final int APPEND_EDGE = 5;
  static final int REMOVE_EDGE = 6;
  static final int RELABEL_EDGE = 7;

  private static final int LEAST_TO_COMPACT = 1 << 16;

  private long[] words = new long[16];
  private int size;
  private int sizeToCompact = LEAST_TO_COMPACT;

  /** Where the changes of each open checkpoint start, from the outermost on. */
  private int[] starts = new int[4];

  private int depth;

  static int first(long word) {
    return (int) (word >> 32);
  }

  static int second(long word) {
    return (int) word;
  }

  boolean isOpen() {
    return depth > 0;
  }

  int size() {
    return size;
  }

  /** Gives the number of checkpoints around the new one. */
  int open() {
    if (depth == starts.length) {
      starts = Arrays.copyOf(starts, 2 * depth);
    }
    starts[depth] = size;
    return depth++;
  }

  int start(int checkpoint) {
    return starts[checkpoint];
  }

  void close() {
    if (--depth == 0) {
      size = 0;
    }
  }

  void reset() {
    depth = 0;
    size = 0;
  }

  void record(int change, int item, long packed) {
    if (depth > 0) {
      push(packed);
      push(change, item);
      if (size > sizeToCompact) {
        compact();
      }
    }
  }

  /** Between two checkpoints, only an item's first relabelling has a label to go back to. */
  private void compact() {
    boolean[] needless = new boolean[size / 2];
    for (int level = 0; level < depth; level++) {
      findRelabellings(starts[level], level + 1 < depth ? starts[level + 1] : size, needless);
    }
    int kept = 0;
    int level = 0;
    for (int at = 0; at <= size; at += 2) {
      for (; level < depth && starts[level] == at; level++) {
        starts[level] = kept;
      }
      if (at < size && !needless[at / 2]) {
        words[kept++] = words[at];
        words[kept++] = words[at + 1];
      }
    }
    size = kept;
    sizeToCompact = (int) Math.min(Integer.MAX_VALUE, 2L * size + LEAST_TO_COMPACT);
  }

  /**
   * Notes, by pairs of words, each relabelling that is not the first of its item in this stretch.
   */
  private void findRelabellings(int from, int to, boolean[] found) {
    // Only from its end can a change's length be told.
    for (int end = to; end > from; end -= length(words[end - 1])) {
      int change = first(words[end - 1]);
      found[end / 2 - 1] = change == RELABEL_NODE || change == RELABEL_EDGE;
    }
    BitSet nodes = new BitSet();
    BitSet edges = new BitSet();
    for (int at = from; at < to; at += 2) {
      if (found[at / 2]) {
        BitSet seen = first(words[at + 1]) == RELABEL_NODE ? nodes : edges;
        found[at / 2] = seen.get(second(words[at + 1]));
        seen.set(second(words[at + 1]));
      }
    }
  }

  private static int length(long head) {
    return first(head) == REMOVE_EDGE ? 4 : 2;
  }

  void push(int first, int second) {
    push((long) first << 32 | second & 0xFFFFFFFFL);
  }

  private void push(long word) {
    if (size == words.length) {
      if (size > Integer.MAX_VALUE / 2) {
        throw new OutOfMemoryError("the undo log is full");
      }
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size++] = word;
  }

  /** Makes the scope hold each label that a rollback could bring back. */
  void holdLabels(LabelScope scope) {
    for (int end = size; end > 0; end -= length(words[end - 1])) {
      scope.hold(words[end - 2]);
    }
  }

  long pop() {
    return words[--size];
  }
}
