package graft.internal.semantics.condition;

import java.util.List;

/**
 * The paper's morphism P ↪ C, given as what C adds to the {@code context} P. The new items take the
 * next free slots, in order. A match maps them injectively to items that no slot of P holds.
 */
public record Pattern(Context context, List<Node> nodes, List<Edge> edges) {
  public static final Pattern EMPTY = new Pattern(Context.EMPTY, List.of(), List.of());

  /**
   * A new node or edge. Its name is only for people, and is empty if it was written without one.
   */
  public sealed interface Item {
    String name();

    LabelSpec spec();
  }

  /** A new node. */
  public record Node(String name, LabelSpec spec) implements Item {}

  /**
   * A new edge between two node slots, old or new; unless directed, it matches either way round.
   */
  public record Edge(String name, int source, int target, boolean directed, LabelSpec spec)
      implements Item {}

  public Pattern {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  /** The context inside the pattern. */
  public Context inner() {
    return new Context(context.nodes() + nodes.size(), context.edges() + edges.size());
  }

  public boolean isEmpty() {
    return nodes.isEmpty() && edges.isEmpty();
  }

  /** The slot of {@code nodes().get(position)}. */
  public int nodeSlot(int position) {
    return Slot.node(context.nodes() + position);
  }

  /** The slot of {@code edges().get(position)}. */
  public int edgeSlot(int position) {
    return Slot.edge(context.edges() + position);
  }

  /** The slots of the new items, nodes first. */
  public int[] slots() {
    int[] slots = new int[nodes.size() + edges.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = i < nodes.size() ? nodeSlot(i) : edgeSlot(i - nodes.size());
    }
    return slots;
  }

  /** How many ends of new edges are at the node in this slot; a loop has two. */
  public int degree(int node) {
    int degree = 0;
    for (Edge edge : edges) {
      degree += (edge.source() == node ? 1 : 0) + (edge.target() == node ? 1 : 0);
    }
    return degree;
  }

  /** The new item in a slot. */
  public Item item(int slot) {
    return Slot.isNode(slot) ? nodes.get(Slot.index(slot) - context.nodes()) : edge(slot);
  }

  /** The new edge in a slot. */
  public Edge edge(int slot) {
    return edges.get(Slot.index(slot) - context.edges());
  }
}
