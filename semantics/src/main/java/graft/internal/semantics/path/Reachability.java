package graft.internal.semantics.path;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers one kind of path question. It searches from both ends and keeps each search for the next
 * question. Once searching has cost as much as the graph is large, it computes components and
 * bridges, which answer most questions at once, until an edge changes. An {@link
 * IncrementalReachSet} outlasts changes.
 */
public final class Reachability {
  private static final int[] NONE = {};

  /** A search of at most so many rounds is not worth sparing. */
  private static final int SHORT_SEARCH = 8;

  private final HostGraph graph;
  private final Meter meter;
  private final EdgeFilter filter;
  private final int[] barredSlots;
  private final @Nullable Reachability unbarred;
  private final StepwiseBfs forward;
  private final StepwiseBfs backward;
  private long version = -1;
  private long spent;
  private @Nullable Components components;
  private @Nullable Bridges bridges;
  private @Nullable IncrementalReachSet descendants;
  private @Nullable IncrementalReachSet ancestors;

  Reachability(
      EdgeFilter filter, List<Integer> barred, Meter meter, @Nullable Reachability unbarred) {
    this.graph = filter.graph();
    this.meter = meter;
    this.filter = filter;
    this.unbarred = unbarred;
    barredSlots = new int[barred.size()];
    for (int i = 0; i < barredSlots.length; i++) {
      barredSlots[i] = barred.get(i);
    }
    forward = new StepwiseBfs(filter, false, null);
    backward = new StepwiseBfs(filter, true, null);
  }

  /** Bars the edges that are now in the atom's slots, for the questions that follow. */
  public void bar(int[] slots) {
    for (int i = 0; i < barredSlots.length; i++) {
      if (filter.barred()[i] != slots[barredSlots[i]]) {
        filter.barred()[i] = slots[barredSlots[i]];
        version = -1;
      }
    }
  }

  public boolean reaches(int from, int to) {
    if (from == to) {
      return true;
    } else if (descendants != null && descendants.isCurrentFor(from)) {
      return descendants.members().contains(to);
    } else if (ancestors != null && ancestors.isCurrentFor(to)) {
      return ancestors.members().contains(from);
    }
    refresh();
    if (unbarred != null) {
      unbarred.refresh();
      Components coarse = unbarred.affordableComponents();
      if (coarse != null && rulesOut(coarse, from, to)) {
        return false;
      } else if (coarse != null && !filter.directed() && filter.barred().length == 1) {
        return !unbarred.bridges().separates(filter.barred()[0], from, to);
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
      meter.add(filter.size());
      components = new Components(filter);
    }
    return components;
  }

  /** A search of its own over the same edges. */
  public StepwiseBfs newSearch(boolean againstDirection) {
    return new StepwiseBfs(filter, againstDirection, null);
  }

  /** The nodes to which no path leads from this one; or, against the direction, from which none. */
  public int[] unreached(int node, boolean againstDirection) {
    IncrementalReachSet reachSet = againstDirection ? ancestors : descendants;
    if (reachSet != null && reachSet.isCurrentFor(node)) {
      // It holds a deleted node only if that is all it holds.
      return reachSet.members().size() == graph.nodeCount()
          ? NONE
          : others(reachSet.members()::contains);
    }
    refresh();
    StepwiseBfs bfs = againstDirection ? backward : forward;
    bfs.start(node);
    while (bfs.advance() != StepwiseBfs.DONE) {
      meter.tick();
    }
    recordMiss(node, againstDirection, filter.size());
    return others(bfs::hasSeen);
  }

  /** Whether {@link #unreached} needs no search. */
  public boolean keepsTrackOf(int node, boolean againstDirection) {
    IncrementalReachSet reachSet = againstDirection ? ancestors : descendants;
    return reachSet != null && reachSet.isCurrentFor(node);
  }

  private void recordMiss(int node, boolean againstDirection, long cost) {
    if (!IncrementalReachSet.isWorthwhile(filter)) {
      return;
    }
    if (descendants == null || ancestors == null) {
      descendants = new IncrementalReachSet(filter, meter, false);
      ancestors = filter.directed() ? new IncrementalReachSet(filter, meter, true) : descendants;
    }
    (againstDirection ? ancestors : descendants).recordMiss(node, cost);
  }

  private int[] others(IntPredicate reached) {
    meter.add(graph.nodeCount());
    IntStack found = new IntStack();
    for (int other = graph.nodes().next(0); other >= 0; other = graph.nodes().next(other + 1)) {
      if (!reached.test(other)) {
        found.push(other);
      }
    }
    return found.toArray();
  }

  private boolean rulesOut(Components known, int from, int to) {
    return known.of(to) < 0
        || (filter.directed() ? known.of(from) < known.of(to) : known.of(from) != known.of(to));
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
      recordMiss(from, false, rounds);
      recordMiss(to, true, rounds);
    }
    return met;
  }

  private @Nullable Components affordableComponents() {
    return components != null || spent > filter.size() ? components() : null;
  }

  private Bridges bridges() {
    if (bridges == null) {
      meter.add(filter.size());
      bridges = new Bridges(filter);
    }
    return bridges;
  }

  private void refresh() {
    if (version != graph.edgeVersion()) {
      version = graph.edgeVersion();
      spent = 0;
      components = null;
      bridges = null;
      forward.clear();
      backward.clear();
    }
  }
}
