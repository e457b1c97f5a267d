package graft.internal.semantics.path;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;

/**
 * The nodes that one origin reaches, or that reach it, kept up to date as the graph changes.
 * Without direction it is a component, and follows the larger part when that splits.
 *
 * <p>It is built once searches from the same origin have cost as much as the graph is large, and
 * discarded when repairs cost more than those searches did.
 */
final class IncrementalReachSet {
  private static final int SMALL_GRAPH = 64;
  private static final int CHEAP_REPAIR = 32;

  private final EdgeFilter filter;
  private final HostGraph graph;
  private final Meter meter;
  private final boolean backward;
  private final ItemSet members = new ItemSet();
  private final EdgeChangeLog log;
  private final BidirectionalBfs bfs;
  private final IntStack stack = new IntStack();

  private boolean built;
  private boolean watching;
  private int origin = -1;
  private long version = -1;

  // What the searches from the origin have cost, and on how many different graphs.
  private long searchWork;
  private long searchedGraphs;
  private long credit;
  private long work;

  IncrementalReachSet(EdgeFilter filter, Meter meter, boolean backward) {
    this.filter = filter;
    this.meter = meter;
    this.backward = backward;
    graph = filter.graph();
    log = new EdgeChangeLog(filter, true, true);
    bfs = new BidirectionalBfs(filter, null);
  }

  /** Whether a graph is large enough for such a set to pay. */
  static boolean isWorthwhile(EdgeFilter filter) {
    return filter.barred().length == 0 && filter.size() > SMALL_GRAPH;
  }

  /** Counts a search that it could have spared. */
  void recordMiss(int node, long cost) {
    credit -= cost;
    if (built && !log.incomplete && credit >= 0) {
      return;
    } else if (built || filter.directed() && node != origin) {
      discard();
    }
    origin = node;
    searchWork += cost;
    searchedGraphs += version == graph.edgeVersion() ? 0 : 1;
    version = graph.edgeVersion();
    if (searchedGraphs > 2 && searchWork > filter.size()) {
      build(node);
    }
  }

  /** Whether the members are now exactly the nodes that this one reaches, or is reached from. */
  boolean isCurrentFor(int node) {
    if (!built || filter.directed() && node != origin) {
      return false;
    }
    credit = Math.min(filter.size(), credit + 2 * searchWork / searchedGraphs + CHEAP_REPAIR);
    if (!log.isEmpty()) {
      boolean repaired = !log.incomplete && repair();
      long cost = work + bfs.takeWork();
      work = 0;
      credit -= cost;
      log.clear();
      if (!repaired || credit < 0) {
        discard();
      }
      meter.add(cost);
    }
    return built && members.contains(node);
  }

  ItemSet members() {
    return members;
  }

  void build(int node) {
    if (!watching) {
      watching = true;
      graph.watch(log);
    }
    origin = node;
    built = true;
    searchedGraphs = Math.max(1, searchedGraphs);
    credit = filter.size();
    log.clear();
    members.clear();
    addReachableFrom(node);
    long cost = work;
    work = 0;
    meter.add(cost);
  }

  private void discard() {
    built = false;
    log.incomplete = true;
    searchWork = 0;
    searchedGraphs = 0;
  }

  private boolean repair() {
    log.retainLost((source, target) -> members.contains(source) && members.contains(target));
    if (!log.lost.isEmpty() && filter.directed()) {
      // Delete all that a lost edge may have supported, then derive again what is still reached.
      OrderedIntSet affected =
          bfs.aroundLosses(log, true, backward ? bfs.backward : bfs.forward).visited;
      removeAll(affected);
      addReachableFrom(origin);
      for (int i = 0; i < affected.size(); i++) {
        rederive(affected.get(i));
      }
    } else if (!log.lost.isEmpty()
        && bfs.splitByLosses(log, true, 2 * filter.size(), this::removeAll) < 0) {
      return false;
    }
    for (int edge = log.gained.next(0); edge >= 0; edge = log.gained.next(edge + 1)) {
      work++;
      if ((!backward || !filter.directed()) && members.contains(graph.source(edge))) {
        addReachableFrom(graph.target(edge));
      } else if ((backward || !filter.directed()) && members.contains(graph.target(edge))) {
        addReachableFrom(graph.source(edge));
      }
    }
    return true;
  }

  private void removeAll(OrderedIntSet nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      members.remove(nodes.get(i));
    }
  }

  private void rederive(int node) {
    for (int arc = filter.firstArc(node, !backward);
        arc >= 0 && !members.contains(node);
        arc = filter.nextArc(arc)) {
      work++;
      if (filter.admits(arc >> 1) && members.contains(filter.head(arc))) {
        addReachableFrom(node);
      }
    }
  }

  private void addReachableFrom(int start) {
    if (!members.contains(start)) {
      members.add(start);
      stack.push(start);
    }
    while (!stack.isEmpty()) {
      for (int arc = filter.firstArc(stack.pop(), backward); arc >= 0; arc = filter.nextArc(arc)) {
        work++;
        int node = filter.head(arc);
        if (!members.contains(node) && filter.admits(arc >> 1)) {
          members.add(node);
          stack.push(node);
        }
      }
    }
  }
}
