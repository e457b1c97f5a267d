package graft.internal.semantics.match;

import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.PathChanges;
import java.util.Objects;

/**
 * Turns changes to the graph into the dirty anchors: those at which a query may have a new match. A
 * change is only noted; it is propagated to the anchors once the others have been tried, so that a
 * node with many edges is walked once for many changes.
 */
final class DirtyAnchors implements GraphWatcher {
  private final HostGraph graph;
  private final Meter meter;
  private final Triggers triggers;
  private final Trigger[] onNodes;
  private final Trigger[] onEdges;
  private final AnchoredItem anchor;
  private final PathChanges[] onPaths;
  private boolean triggered = true;
  private long seenVersion;
  private boolean allDirty;

  DirtyAnchors(Triggers triggers, int anchorSlot, HostGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    this.triggers = triggers;
    onNodes = triggers.onNodes.toArray(new Trigger[0]);
    onEdges = triggers.onEdges.toArray(new Trigger[0]);
    anchor = Objects.requireNonNull(triggers.own.get(anchorSlot));
    onPaths = new PathChanges[triggers.gaveUp() ? 0 : triggers.onPaths.size()];
    for (int i = 0; i < onPaths.length; i++) {
      Triggers.OnPath trigger = triggers.onPaths.get(i);
      PathEnd from = new PathEnd(trigger.from(), trigger.to());
      PathEnd to = new PathEnd(trigger.to(), trigger.from());
      onPaths[i] = new PathChanges(trigger.path(), trigger.wanted(), from, to, graph, meter);
    }
  }

  /** The dirty items for one of several anchors. */
  ItemSet dirtyItems(int slot) {
    return Objects.requireNonNull(triggers.own.get(slot)).pending;
  }

  /** Whether a trigger has fired since {@link #propagateAll}. */
  boolean isTriggered() {
    return triggered;
  }

  /** Propagates every change, along paths too; false if all anchors must count as dirty. */
  boolean propagateAll() {
    for (int i = 0; i < onPaths.length && !allDirty; i++) {
      if (!onPaths[i].reportSuspects()) {
        allDirty = true;
      }
      onPaths[i].chargeWork();
    }
    if (allDirty) {
      for (PathChanges path : onPaths) {
        path.clear();
      }
      for (AnchoredItem place : triggers.nodePlaces) {
        place.pending.clear();
      }
    } else {
      propagate();
    }
    triggered = triggers.gaveUp();
    return !takeAllDirty();
  }

  /** The dirty anchors so far, deleted ones included. The caller removes those it has tried. */
  ItemSet anchors() {
    return anchor.pending;
  }

  /** Whether a change since the last call may matter at every anchor. */
  boolean takeAllDirty() {
    boolean taken = allDirty || triggers.gaveUp() && seenVersion != graph.version();
    seenVersion = graph.version();
    allDirty = false;
    return taken;
  }

  /** Marks the item if the slot is the anchor's, or else its edges if it is one of the ends. */
  void markDirty(int slot, int item) {
    AnchoredItem place = Objects.requireNonNull(triggers.own.get(slot));
    if (place == anchor) {
      anchor.pending.add(item);
    } else {
      walk(place, item);
    }
  }

  /** Walks from every noted change to the anchors, and tells whether any is dirty. */
  boolean propagate() {
    for (int i = triggers.nodePlaces.size() - 1; i >= 0; i--) {
      AnchoredItem place = triggers.nodePlaces.get(i);
      for (int node = place.pending.next(0); node >= 0; node = place.pending.next(node)) {
        if (graph.nodes().contains(node)) {
          walk(place, node);
        }
        place.pending.remove(node);
      }
    }
    return anchor.pending.size() > 0;
  }

  @Override
  public void nodeChanged(int node, long before, long after) {
    for (Trigger trigger : onNodes) {
      if (trigger.fires(before, after)) {
        triggered = true;
        if (trigger.place().isAnywhere) {
          allDirty = true;
        } else {
          trigger.place().pending.add(node);
        }
      }
    }
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    for (PathChanges path : onPaths) {
      triggered |= path.edgeChanged(edge, source, target, before, after);
    }
    for (Trigger trigger : onEdges) {
      if (trigger.fires(before, after)) {
        triggered = true;
        AnchoredItem place = trigger.place();
        if (place.isAnywhere) {
          allDirty = true;
        } else if (place.next == null) {
          place.pending.add(edge);
        } else if (place.otherEnd == null) {
          noteIf(place.direction != Direction.IN, place.next, source);
          noteIf(place.direction != Direction.OUT, place.next, target);
        } else {
          // Either end leads to the anchors, and the one with fewer edges to fewer.
          boolean atSource = degree(source) <= degree(target);
          int end = atSource ? source : target;
          noteIf(place.direction != Direction.IN, atSource ? place.next : place.otherEnd, end);
          noteIf(place.direction != Direction.OUT, atSource ? place.otherEnd : place.next, end);
        }
      }
    }
  }

  @Override
  public void replaced() {
    triggered = true;
    allDirty = true;
  }

  private int degree(int node) {
    return graph.outDegree(node) + graph.inDegree(node);
  }

  private void walk(AnchoredItem place, int node) {
    boolean out = place.direction != Direction.IN;
    boolean in = place.direction != Direction.OUT;
    for (int edge = out ? graph.firstOut(node) : -1; edge >= 0; edge = graph.nextOut(edge)) {
      cross(place, edge, graph.target(edge));
    }
    for (int edge = in ? graph.firstIn(node) : -1; edge >= 0; edge = graph.nextIn(edge)) {
      cross(place, edge, graph.source(edge));
    }
    meter.add(1 + (out ? graph.outDegree(node) : 0) + (in ? graph.inDegree(node) : 0));
  }

  private void cross(AnchoredItem from, int edge, int end) {
    AnchoredItem along = Objects.requireNonNull(from.next);
    if (along.mask != 0 && (graph.edgeLabel(edge) & along.mask) != along.bits) {
      return;
    }
    if (from.beyond == null) {
      anchor.pending.add(edge);
    } else {
      noteIf(true, from.beyond, end);
    }
  }

  private void noteIf(boolean applies, AnchoredItem place, int node) {
    if (applies && (place.mask == 0 || (graph.nodeLabel(node) & place.mask) == place.bits)) {
      place.pending.add(node);
    }
  }

  private final class PathEnd implements PathChanges.End {
    private final AnchoredItem place;
    private final boolean costlier;

    PathEnd(AnchoredItem place, AnchoredItem other) {
      this.place = place;
      costlier = place.cost() > other.cost();
    }

    @Override
    public void suspect(int node) {
      if (fits(node) && place.isAnywhere) {
        allDirty = true;
      } else if (fits(node)) {
        place.pending.add(node);
      }
    }

    @Override
    public boolean isExpensive(int node) {
      return costlier && fits(node);
    }

    private boolean fits(int node) {
      return graph.nodes().contains(node) && (graph.nodeLabel(node) & place.mask) == place.bits;
    }
  }
}
