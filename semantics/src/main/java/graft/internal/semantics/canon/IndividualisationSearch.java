package graft.internal.semantics.canon;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Individualisation and refinement (McKay and Piperno, "Practical graph isomorphism, II"): fixes
 * one node of each orbit of the smallest cell in turn, and keeps the order with the least trace and
 * certificate. Before the full search below a node, one arbitrary descent tries to map the best
 * node to it, which on most symmetric graphs succeeds. The worst case is exponential.
 */
final class IndividualisationSearch {
  private final ArcGraph arcs;
  private final Partition partition;
  private final Consumer<int[]> search;
  private final RefinementTrace trace = new RefinementTrace();
  private final Leaf probe = new Leaf();
  private final Leaf bestProbe = new Leaf();
  private final Leaf leaf = new Leaf();
  private final Leaf best = new Leaf();
  private int[] candidates = {};

  /** The orbits found so far, as a union-find forest. */
  private int[] orbit = {};

  private boolean[] tried = {};
  private long seed;

  /** An order of all nodes, and the graph in that order. */
  private final class Leaf {
    int[] order = {};
    long[] certificate = {};

    void reserve() {
      order = Sorting.scratch(order, arcs.nodes);
      certificate = Sorting.scratch(certificate, arcs.size());
    }

    int compare(Leaf other) {
      return Arrays.compare(certificate, 0, arcs.size(), other.certificate, 0, arcs.size());
    }

    void swap(Leaf other) {
      int[] ownOrder = order;
      long[] ownCertificate = certificate;
      order = other.order;
      certificate = other.certificate;
      other.order = ownOrder;
      other.certificate = ownCertificate;
    }
  }

  /** {@code search} finds the canonical order once a node is fixed. */
  IndividualisationSearch(ArcGraph arcs, Partition partition, Consumer<int[]> search) {
    this.arcs = arcs;
    this.partition = partition;
    this.search = search;
  }

  void label(int[] order) {
    int count = prepare();
    int cells = partition.cells();
    for (int i = 0; i < count; i++) {
      int node = candidates[i];
      if (!tried[root(node)]) {
        tried[root(node)] = true;
        trace.start(i == 0);
        partition.individualise(node, trace);
        int comparison = trace.finish();
        if (comparison <= 0) {
          visit(comparison < 0);
        }
        partition.undo(cells);
      }
    }
    System.arraycopy(best.order, 0, order, 0, arcs.nodes);
  }

  private int prepare() {
    orbit = Sorting.scratch(orbit, arcs.nodes);
    tried = tried.length < arcs.nodes ? new boolean[orbit.length] : tried;
    for (int node = 0; node < arcs.nodes; node++) {
      orbit[node] = node;
      tried[node] = false;
    }
    int smallest = 0;
    for (int start = 0; start < arcs.nodes; start = partition.end[start]) {
      smallest = partition.size(start) < partition.size(smallest) ? start : smallest;
    }
    candidates = Sorting.scratch(candidates, partition.size(smallest));
    System.arraycopy(partition.order, smallest, candidates, 0, partition.size(smallest));
    return partition.size(smallest);
  }

  private void visit(boolean leastTrace) {
    boolean probes = !partition.isDiscrete();
    if (probes) {
      descend();
      if (!leastTrace && probe.compare(bestProbe) == 0) {
        unite(probe, bestProbe);
        return;
      }
    }
    leaf.reserve();
    search.accept(leaf.order);
    arcs.certify(leaf.order, leaf.certificate, 0);
    int comparison = leastTrace ? -1 : leaf.compare(best);
    if (comparison == 0) {
      unite(leaf, best);
    } else if (comparison < 0) {
      best.swap(leaf);
      if (probes) {
        bestProbe.swap(probe);
      }
    }
  }

  /** Scattered choices give automorphisms that move many nodes. They never affect the form. */
  private void descend() {
    int cells = partition.cells();
    for (int start = 0; start < arcs.nodes; start++) {
      while (partition.size(start) > 1) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        int at = start + (int) (seed >>> 33) % partition.size(start);
        partition.individualise(partition.order[at], null);
      }
    }
    probe.reserve();
    System.arraycopy(partition.order, 0, probe.order, 0, arcs.nodes);
    arcs.certify(probe.order, probe.certificate, 0);
    partition.undo(cells);
  }

  private void unite(Leaf one, Leaf other) {
    for (int at = 0; at < arcs.nodes; at++) {
      int a = root(one.order[at]);
      int b = root(other.order[at]);
      orbit[a] = b;
      tried[b] |= tried[a];
    }
  }

  private int root(int node) {
    int at = node;
    while (orbit[at] != at) {
      orbit[at] = orbit[orbit[at]];
      at = orbit[at];
    }
    return at;
  }
}
