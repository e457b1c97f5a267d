package graft.internal.semantics.graph;

import java.util.Arrays;

/** A stack of changes to a {@link HostGraph}. It holds nothing while no checkpoint is open. */
final class UndoLog {
  static final int ADD_NODE = 0;
  static final int APPEND_NODE = 1;
  static final int REMOVE_NODE = 2;
  static final int PAINT_NODE = 3;
  static final int ADD_EDGE = 4;
  static final int APPEND_EDGE = 5;
  static final int REMOVE_EDGE = 6;
  static final int PAINT_EDGE = 7;

  private long[] words = new long[16];
  private int size;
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

  int open() {
    depth++;
    return size;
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

  void record(int change, int item, long paint) {
    if (depth > 0) {
      push(paint);
      push(change, item);
    }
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
    for (int end = size; end > 0; end -= first(words[end - 1]) == REMOVE_EDGE ? 4 : 2) {
      scope.hold(words[end - 2]);
    }
  }

  long pop() {
    return words[--size];
  }
}
