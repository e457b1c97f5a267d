package graft.internal.semantics.canon;

import java.util.Arrays;

/**
 * What a refinement did, in terms that isomorphisms preserve. It is compared with the least trace
 * so far while it grows, so that a refinement that cannot win stops early.
 */
final class RefinementTrace {
  private long[] words = new long[16];
  private int at;
  private int order;

  /** Starts a refinement, which has no rival if it is the first. */
  void start(boolean first) {
    at = 0;
    order = first ? -1 : 0;
  }

  void add(long word) {
    if (order == 0) {
      order = Long.compare(word, words[at]);
    }
    if (order < 0) {
      if (at == words.length) {
        words = Arrays.copyOf(words, 2 * at);
      }
      words[at] = word;
    }
    at++;
  }

  boolean hasLost() {
    return order > 0;
  }

  /** Ends the trace and compares it with the least earlier one, which it replaces if it is less. */
  int finish() {
    add(-1);
    return order;
  }
}
