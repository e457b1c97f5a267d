package graft.internal.semantics.path;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers one kind of path question. It searches from both ends and keeps each search for the next
 * question. Once searching has cost as much as the graph is large, it computes components and
 * bridges, which answer most questions at once, until an edge changes. A {@link
 * IncrementalReachSet} outlasts changes.
 */
public final class Reachability {
  private static final int[] NONE = {};

  /** A search of at most so many rounds is not worth sparing. */
  private static final int SHORT_SEARCH = 8;

  private final HostGraph graph;
  private final Meter meter;
  private final EdgeFilter lanes;
  private final @Nullable Reachability unbarred;
  private final StepwiseBfs forward;
  private final StepwiseBfs backward;
  private long version = -1;
  private long spent;
  private @Nullable Components components;
  private @Nullable Bridges bridges;
  private @Nullable IncrementalReachSet ahead;
  private @Nullable IncrementalReachSet behind;

  Reachability(EdgeFilter lanes, Meter meter, @Nullable Reachability unbarred) {
    this.graph = lanes.graph();
    this.meter = meter;
    this.lanes = lanes;
    this.unbarred = unbarred;
    forward = new StepwiseBfs(lanes, false);
    backward = new StepwiseBfs(lanes, true);
  }

  /** Bars the edges that {@code slots} holds at the given places, for the questions that follow. */
  public void bar(int[] places, int[] slots) {
    for (int i = 0; i < places.length; i++) {
      if (lanes.barred()[i] != slots[places[i]]) {
        lanes.barred()[i] = slots[places[i]];
        version = -1;
      }
    }
  }

  public boolean reaches(int from, int to) {
    if (from == to) {
      return true;
    } else if (ahead != null && ahead.isThatOf(from)) {
      return ahead.members().contains(to);
    } else if (behind != null && behind.isThatOf(to)) {
      return behind.members().contains(from);
    }
    refresh();
    if (unbarred != null) {
      unbarred.refresh();
      Components coarse = unbarred.affordableComponents();
      if (coarse != null && rulesOut(coarse, from, to)) {
        return false;
      } else if (coarse != null && !lanes.directed() && lanes.barred().length == 1) {
        return !unbarred.bridges().separates(lanes.barred()[0], from, to);
      }
    }
    Components known = affordableComponents();
    if (known != null && rulesOut(known, from, to)) {
      return false;
    }
    return known != null && known.of(from) == known.of(to) || search(from, to);
  }

  /** Whether it is cheap to see that no other node is in this one's component. */
  public boolean isSurelyAlone(int node) {
    refresh();
    if (affordableComponents() != null) {
      return false;
    }
    forward.start(node);
    backward.start(node);
    long rounds = 0;
    boolean done = false;
    for (; !done && !forward.hasReturned() && !backward.hasReturned(); rounds++) {
      done = forward.advance() == StepwiseBfs.DONE || backward.advance() == StepwiseBfs.DONE;
    }
    spent += 2 * rounds;
    meter.add(rounds);
    return !forward.hasReturned() && !backward.hasReturned();
  }

  /** The present components. The object stays as it is when the graph changes. */
  public Components components() {
    refresh();
    if (components == null) {
      meter.add(lanes.size());
      components = new Components(lanes);
    }
    return components;
  }

  /** A search of its own over the same edges. */
  public StepwiseBfs flood(boolean againstDirection) {
    return new StepwiseBfs(lanes, againstDirection);
  }

  /** The nodes to which no path leads from this one; or, against the direction, from which none. */
  public int[] unreached(int node, boolean againstDirection) {
    IncrementalReachSet territory = againstDirection ? behind : ahead;
    if (territory != null && territory.isThatOf(node)) {
      // It holds a deleted node only if that is all it holds.
      return territory.members().size() == graph.nodeCount()
          ? NONE
          : others(territory.members()::contains);
    }
    refresh();
    StepwiseBfs flood = againstDirection ? backward : forward;
    flood.start(node);
    while (flood.advance() != StepwiseBfs.DONE) {
      meter.tick();
    }
    missed(node, againstDirection, lanes.size());
    return others(flood::hasSeen);
  }

  /** Whether {@link #unreached} needs no search. */
  public boolean keepsTrackOf(int node, boolean againstDirection) {
    IncrementalReachSet territory = againstDirection ? behind : ahead;
    return territory != null && territory.isThatOf(node);
  }

  private void missed(int node, boolean againstDirection, long cost) {
    if (!IncrementalReachSet.suits(lanes)) {
      return;
    }
    if (ahead == null || behind == null) {
      ahead = new IncrementalReachSet(lanes, meter, false);
      behind = lanes.directed() ? new IncrementalReachSet(lanes, meter, true) : ahead;
    }
    (againstDirection ? behind : ahead).missed(node, cost);
  }

  private int[] others(IntPredicate reached) {
    meter.add(graph.nodeCount());
    int[] found = new int[graph.nodeCount()];
    int count = 0;
    for (int other = graph.nodes().next(0); other >= 0; other = graph.nodes().next(other + 1)) {
      if (!reached.test(other)) {
        found[count++] = other;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private boolean rulesOut(Components known, int from, int to) {
    return known.of(to) < 0
        || (lanes.directed() ? known.of(from) < known.of(to) : known.of(from) != known.of(to));
  }

  private boolean search(int from, int to) {
    if (!forward.startedAt(from)) {
      forward.start(from);
    }
    if (!backward.startedAt(to)) {
      backward.start(to);
    }
    long rounds = 1;
    boolean met = forward.hasSeen(to) || backward.hasSeen(from);
    for (; !met; rounds++) {
      int there = forward.advance();
      int back = backward.advance();
      met = there >= 0 && backward.hasSeen(there) || back >= 0 && forward.hasSeen(back);
      if (there == StepwiseBfs.DONE || back == StepwiseBfs.DONE) {
        break;
      }
    }
    spent += rounds;
    if (unbarred != null) {
      unbarred.spent += rounds;
    }
    meter.add(rounds);
    if (rounds > SHORT_SEARCH) {
      missed(from, false, rounds);
      missed(to, true, rounds);
    }
    return met;
  }

  private @Nullable Components affordableComponents() {
    return components != null || spent > lanes.size() ? components() : null;
  }

  private Bridges bridges() {
    if (bridges == null) {
      meter.add(lanes.size());
      bridges = new Bridges(lanes);
    }
    return bridges;
  }

  private void refresh() {
    if (version != graph.edgeVersion()) {
      version = graph.edgeVersion();
      spent = 0;
      components = null;
      bridges = null;
      forward.forget();
      backward.forget();
    }
  }
}
