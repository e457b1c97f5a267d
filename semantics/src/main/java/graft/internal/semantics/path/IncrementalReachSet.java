package graft.internal.semantics.path;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;

/**
 * The nodes that one origin reaches, or that reach it, kept up to date as the graph changes.
 * Without direction it is a component, and follows the larger part when that splits.
 *
 * <p>It is settled once searches from the same origin have cost as much as the graph is large, and
 * given up when repairs cost more than those searches did.
 */
final class IncrementalReachSet {
  private static final int SMALL_GRAPH = 64;
  private static final int CHEAP_REPAIR = 32;

  private final EdgeFilter lanes;
  private final HostGraph graph;
  private final Meter meter;
  private final boolean backward;
  private final ItemSet members = new ItemSet();
  private final EdgeLog log;
  private final BidirectionalBfs sides;
  private int[] stack = new int[16];

  private boolean settled;
  private boolean watching;
  private int origin = -1;
  private long version = -1;

  // What the searches from the origin have cost, and on how many different graphs.
  private long searchWork;
  private long searchedGraphs;
  private long credit;
  private long work;

  IncrementalReachSet(EdgeFilter lanes, Meter meter, boolean backward) {
    this.lanes = lanes;
    this.meter = meter;
    this.backward = backward;
    graph = lanes.graph();
    log = new EdgeLog(lanes, true, true);
    sides = new BidirectionalBfs(lanes, null);
  }

  /** Whether a graph is large enough for a territory to pay. */
  static boolean suits(EdgeFilter lanes) {
    return lanes.barred().length == 0 && lanes.size() > SMALL_GRAPH;
  }

  /** Hears of a search that it could have spared. */
  void missed(int node, long cost) {
    credit -= cost;
    if (settled && !log.incomplete && credit >= 0) {
      return;
    } else if (settled || lanes.directed() && node != origin) {
      abandon();
    }
    origin = node;
    searchWork += cost;
    searchedGraphs += version == graph.edgeVersion() ? 0 : 1;
    version = graph.edgeVersion();
    if (searchedGraphs > 2 && searchWork > lanes.size()) {
      settle(node);
    }
  }

  /** Whether the members are now exactly the nodes that this one reaches, or is reached from. */
  boolean isThatOf(int node) {
    if (!settled || lanes.directed() && node != origin) {
      return false;
    }
    credit = Math.min(lanes.size(), credit + 2 * searchWork / searchedGraphs + CHEAP_REPAIR);
    if (!log.isEmpty()) {
      boolean repaired = !log.incomplete && repair();
      long cost = work + sides.takeWork();
      work = 0;
      credit -= cost;
      log.clear();
      if (!repaired || credit < 0) {
        abandon();
      }
      meter.add(cost);
    }
    return settled && members.contains(node);
  }

  ItemSet members() {
    return members;
  }

  void settle(int node) {
    if (!watching) {
      watching = true;
      graph.watch(log);
    }
    origin = node;
    settled = true;
    searchedGraphs = Math.max(1, searchedGraphs);
    credit = lanes.size();
    log.clear();
    members.clear();
    annex(node);
    long cost = work;
    work = 0;
    meter.add(cost);
  }

  private void abandon() {
    settled = false;
    log.incomplete = true;
    searchWork = 0;
    searchedGraphs = 0;
  }

  private boolean repair() {
    int kept = 0;
    for (int i = 0; i < log.lostEnds; i += 2) {
      if (members.contains(log.lost[i]) && members.contains(log.lost[i + 1])) {
        log.lost[kept++] = log.lost[i];
        log.lost[kept++] = log.lost[i + 1];
      }
    }
    log.lostEnds = kept;
    if (kept > 0 && lanes.directed()) {
      StepwiseBfs doubtful = sides.aroundLosses(log, true, backward ? sides.behind : sides.ahead);
      cede(doubtful);
      annex(origin);
      for (int i = 0; i < doubtful.size(); i++) {
        reclaim(doubtful.node(i));
      }
    } else if (kept > 0 && sides.splitByLosses(log, true, 2 * lanes.size(), this::cede) < 0) {
      return false;
    }
    for (int edge = log.gained.next(0); edge >= 0; edge = log.gained.next(edge + 1)) {
      work++;
      if ((!backward || !lanes.directed()) && members.contains(graph.source(edge))) {
        annex(graph.target(edge));
      } else if ((backward || !lanes.directed()) && members.contains(graph.target(edge))) {
        annex(graph.source(edge));
      }
    }
    return true;
  }

  private void cede(StepwiseBfs flood) {
    for (int i = 0; i < flood.size(); i++) {
      members.remove(flood.node(i));
    }
  }

  private void reclaim(int node) {
    for (int way = lanes.firstWay(node, !backward);
        way >= 0 && !members.contains(node);
        way = lanes.nextWay(way)) {
      work++;
      if (lanes.admits(way >> 1) && members.contains(lanes.end(way))) {
        annex(node);
      }
    }
  }

  private void annex(int start) {
    int size = members.contains(start) ? 0 : 1;
    members.add(start);
    stack[0] = start;
    while (size > 0) {
      for (int way = lanes.firstWay(stack[--size], backward); way >= 0; way = lanes.nextWay(way)) {
        work++;
        int node = lanes.end(way);
        if (!members.contains(node) && lanes.admits(way >> 1)) {
          members.add(node);
          if (size == stack.length) {
            stack = Arrays.copyOf(stack, 2 * size);
          }
          stack[size++] = node;
        }
      }
    }
  }
}
