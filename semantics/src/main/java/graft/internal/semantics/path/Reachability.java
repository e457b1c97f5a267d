package graft.internal.semantics.path;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Answers one kind of path question. It searches from both ends and keeps each search for the next
 * question. Once searching has cost as much as the graph is large, it computes components and
 * bridges, which answer most questions at once, until an edge changes.
 */
public final class Reachability {
  private final HostGraph graph;
  private final Meter meter;
  private final Lanes lanes;
  private final @Nullable Reachability unbarred;
  private final Flood forward;
  private final Flood backward;
  private long version = -1;
  private long spent;
  private @Nullable Components components;
  private @Nullable Bridges bridges;

  Reachability(Lanes lanes, Meter meter, @Nullable Reachability unbarred) {
    this.graph = lanes.graph();
    this.meter = meter;
    this.lanes = lanes;
    this.unbarred = unbarred;
    forward = new Flood(lanes, false);
    backward = new Flood(lanes, true);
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

  /** The present components. The object stays as it is when the graph changes. */
  public Components components() {
    refresh();
    if (components == null) {
      meter.add(size());
      components = new Components(lanes);
    }
    return components;
  }

  /** A search of its own over the same edges. */
  public Flood flood(boolean againstDirection) {
    return new Flood(lanes, againstDirection);
  }

  /** The nodes to which no path leads from this one; or, against the direction, from which none. */
  public int[] unreached(int node, boolean againstDirection) {
    refresh();
    Flood flood = againstDirection ? backward : forward;
    flood.start(node);
    while (flood.advance() != Flood.DONE) {
      meter.tick();
    }
    meter.add(graph.nodeCount());
    int[] found = new int[graph.nodeCount()];
    int count = 0;
    for (int other = graph.nodes().next(0); other >= 0; other = graph.nodes().next(other + 1)) {
      if (!flood.hasSeen(other)) {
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
      int ahead = forward.advance();
      int behind = backward.advance();
      met = ahead >= 0 && backward.hasSeen(ahead) || behind >= 0 && forward.hasSeen(behind);
      if (ahead == Flood.DONE || behind == Flood.DONE) {
        break;
      }
    }
    spent += rounds;
    if (unbarred != null) {
      unbarred.spent += rounds;
    }
    meter.add(rounds);
    return met;
  }

  private @Nullable Components affordableComponents() {
    return components != null || spent > size() ? components() : null;
  }

  private Bridges bridges() {
    if (bridges == null) {
      meter.add(size());
      bridges = new Bridges(lanes);
    }
    return bridges;
  }

  private long size() {
    return (long) graph.nodeCount() + graph.edgeCount();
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
