package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import java.util.Arrays;

/** A set of item numbers in the order of their coming, which is cleared in time for its size. */
public final class OrderedItemSet {
  private final IntStack order = new IntStack();
  private boolean[] present = new boolean[16];

  public int size() {
    return order.size();
  }

  public int get(int index) {
    return order.get(index);
  }

  public boolean contains(int item) {
    return item < present.length && present[item];
  }

  public void add(int item) {
    if (item >= present.length) {
      present = Arrays.copyOf(present, Math.max(item + 1, 2 * present.length));
    }
    if (!present[item]) {
      present[item] = true;
      order.push(item);
    }
  }

  /** Adds those of the others that still exist. */
  void addAll(OrderedItemSet others, ItemSet existing) {
    for (int i = 0; i < others.size(); i++) {
      if (existing.contains(others.get(i))) {
        add(others.get(i));
      }
    }
  }

  /** Adds the nodes at the other end of this node's edges. */
  void addNeighbours(int node, HostGraph graph) {
    for (int edge = graph.firstOut(node); edge >= 0; edge = graph.nextOut(edge)) {
      add(graph.target(edge));
    }
    for (int edge = graph.firstIn(node); edge >= 0; edge = graph.nextIn(edge)) {
      add(graph.source(edge));
    }
  }

  void clear() {
    while (order.size() > 0) {
      present[order.pop()] = false;
    }
  }
}
