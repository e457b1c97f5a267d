package graft.internal.semantics.canon;

import java.util.Arrays;

/**
 * The independent parts of a graph under an equitable partition. Arcs that join all of one cell to
 * all of another in the same way are unchanged by every order of those cells, so they are dropped;
 * that covers loops, twins and whatever touches a fixed node. The components are those of the other
 * arcs that have at least two nodes.
 */
final class ComponentDecomposition {
  private final ArcGraph arcs;
  private final Partition partition;

  int count;

  /** The nodes of component c, by cell, lie from {@code first[c]} up to {@code first[c + 1]}. */
  int[] members = {};

  int[] first = {};

  private int[] componentOf = {};
  private int[] local = {};
  private int[] alike = {};
  private int[] lastType = {};
  private boolean[] binds = {};

  ComponentDecomposition(ArcGraph arcs, Partition partition) {
    this.arcs = arcs;
    this.partition = partition;
  }

  void find() {
    int nodes = arcs.nodes;
    members = Sorting.scratch(members, nodes);
    first = Sorting.scratch(first, nodes + 1);
    componentOf = Sorting.scratch(componentOf, nodes);
    local = Sorting.scratch(local, nodes);
    alike = Sorting.scratch(alike, nodes);
    lastType = Sorting.scratch(lastType, nodes);
    binds = binds.length < arcs.size() ? new boolean[arcs.target.length] : binds;
    Arrays.fill(componentOf, 0, nodes, -1);
    count = 0;
    first[0] = 0;
    for (int start = 0; start < nodes; start = partition.end[start]) {
      boolean bound = partition.size(start) > 1;
      for (int at = start; bound && at < partition.end[start]; at++) {
        bound = componentOf[partition.order[at]] >= 0 || collect(partition.order[at]);
      }
    }
    if (count > 0) {
      sortByCell();
    }
  }

  int size(int component) {
    return first[component + 1] - first[component];
  }

  /** Copies a component, whose nodes are numbered as they stand in {@link #members}. */
  void extract(int component, ArcGraph into, Partition cells) {
    int capacity = 0;
    for (int at = first[component]; at < first[component + 1]; at++) {
      local[members[at]] = at - first[component];
      capacity += arcs.first[members[at] + 1] - arcs.first[members[at]];
    }
    into.reset(size(component), capacity);
    into.types = arcs.types;
    int copied = 0;
    for (int i = 0; i < into.nodes; i++) {
      int node = members[first[component] + i];
      into.first[i] = copied;
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        if (binds[arc]) {
          into.target[copied] = local[arcs.target[arc]];
          into.type[copied++] = arcs.type[arc];
        }
      }
    }
    into.first[into.nodes] = copied;
    cells.reset();
    for (int i = 0, previous = -1; i < into.nodes; i++) {
      int cell = partition.cell[members[first[component] + i]];
      cells.append(i, i, cell != previous);
      previous = cell;
    }
  }

  /** Adds the component of this node, if it is in one. If not, neither is any node of its cell. */
  private boolean collect(int seed) {
    int to = first[count];
    members[to++] = seed;
    componentOf[seed] = count;
    for (int at = first[count]; at < to; at++) {
      int node = members[at];
      markArcs(node);
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        if (binds[arc] && componentOf[arcs.target[arc]] < 0) {
          componentOf[arcs.target[arc]] = count;
          members[to++] = arcs.target[arc];
        }
      }
    }
    if (to == first[count] + 1) {
      componentOf[seed] = -1;
      return false;
    }
    first[++count] = to;
    return true;
  }

  private void markArcs(int node) {
    int from = arcs.first[node];
    int to = arcs.first[node + 1];
    for (int arc = from; arc < to; arc++) {
      if (arcs.target[arc] != node) {
        int cell = partition.cell[arcs.target[arc]];
        alike[cell] = cell == partition.cell[node] ? 1 : 0;
        lastType[cell] = arcs.type[arc];
      }
    }
    for (int arc = from; arc < to; arc++) {
      int cell = partition.cell[arcs.target[arc]];
      alike[cell] += arcs.target[arc] != node && arcs.type[arc] == lastType[cell] ? 1 : 0;
    }
    for (int arc = from; arc < to; arc++) {
      int cell = partition.cell[arcs.target[arc]];
      binds[arc] = arcs.target[arc] != node && alike[cell] != partition.size(cell);
    }
  }

  private void sortByCell() {
    int[] cursor = local;
    System.arraycopy(first, 0, cursor, 0, count);
    for (int at = 0; at < arcs.nodes; at++) {
      int node = partition.order[at];
      if (componentOf[node] >= 0) {
        members[cursor[componentOf[node]]++] = node;
      }
    }
  }
}
