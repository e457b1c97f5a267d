package graft.internal.semantics.condition;

/** How many nodes and edges are bound at some place in a condition. */
public record Context(int nodes, int edges) {
  public static final Context EMPTY = new Context(0, 0);

  /** The length of an array that has all the slots. */
  public int width() {
    return 2 * Math.max(nodes, edges);
  }

  public boolean binds(int slot) {
    return Slot.index(slot) < (Slot.isNode(slot) ? nodes : edges);
  }
}
