package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Sort;

/**
 * The place of a bound item in a match, which is an {@code int[]} of item numbers. The i-th node in
 * scope has slot 2i and the j-th edge 2j + 1, counting from the outermost pattern.
 */
public final class Slot {
  private Slot() {}

  public static int node(int index) {
    return 2 * index;
  }

  public static int edge(int index) {
    return 2 * index + 1;
  }

  /** The position among the nodes, or among the edges. */
  public static int index(int slot) {
    return slot >> 1;
  }

  public static boolean isNode(int slot) {
    return (slot & 1) == 0;
  }

  public static Sort sort(int slot) {
    return isNode(slot) ? Sort.NODE : Sort.EDGE;
  }
}
