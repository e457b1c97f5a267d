package graft.internal.semantics.match;

import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.path.PathChanges;
import java.util.Objects;

/**
 * Turns changes to the graph into the anchors at which a query may have a new match. A change only
 * leaves a note; the walk to the anchors waits until the other suspects have been cleared, so that
 * a node with many edges is walked once for many changes.
 */
final class DirtyAnchors implements GraphWatcher {
  private final HostGraph graph;
  private final Meter meter;
  private final Triggers triggers;
  private final Trigger[] onNodes;
  private final Trigger[] onEdges;
  private final AnchoredItem anchor;
  private final PathChanges[] onPaths;
  private boolean stirred;
  private long seenVersion;
  private boolean upheaval;

  DirtyAnchors(MatchQuery query, int anchorSlot, HostGraph graph, Meter meter) {
    this(new Triggers(query, anchorSlot), anchorSlot, graph, meter);
  }

  /** For triggers that have an anchor in every slot. */
  DirtyAnchors(Triggers triggers, HostGraph graph, Meter meter) {
    this(triggers, Slot.node(0), graph, meter);
  }

  private DirtyAnchors(Triggers triggers, int anchorSlot, HostGraph graph, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    this.triggers = triggers;
    onNodes = triggers.onNodes.toArray(new Trigger[0]);
    onEdges = triggers.onEdges.toArray(new Trigger[0]);
    anchor = Objects.requireNonNull(triggers.own.get(anchorSlot));
    onPaths = new PathChanges[triggers.gaveUp() ? 0 : triggers.onPaths.size()];
    for (int i = 0; i < onPaths.length; i++) {
      PathTrigger path = triggers.onPaths.get(i);
      onPaths[i] =
          new PathChanges(
              path.reach(),
              path.wanted(),
              new PathEnd(path.from(), path.to()),
              new PathEnd(path.to(), path.from()),
              graph,
              meter);
    }
    stirred = true;
  }

  /** The suspects for one of several anchors. */
  ItemSet suspects(int slot) {
    return Objects.requireNonNull(triggers.own.get(slot)).pending;
  }

  /** Whether a trigger has fired since {@link #spreadAll}. */
  boolean isStirred() {
    return stirred;
  }

  /**
   * Follows every change, along paths too, and tells whether the suspects cover all new matches.
   */
  boolean spreadAll() {
    for (int i = 0; i < onPaths.length && !upheaval; i++) {
      if (!onPaths[i].spread()) {
        upheaval = true;
      }
      onPaths[i].pay();
    }
    if (upheaval) {
      for (PathChanges path : onPaths) {
        path.forget();
      }
      for (AnchoredItem place : triggers.nodePlaces) {
        place.pending.clear();
      }
    } else {
      spread();
    }
    stirred = triggers.gaveUp();
    return !takeUpheaval();
  }

  /** The suspects so far, which may include deleted items. The caller removes those it clears. */
  ItemSet anchors() {
    return anchor.pending;
  }

  /** Whether a change since the last call may matter at every anchor. */
  boolean takeUpheaval() {
    boolean taken = upheaval || triggers.gaveUp() && seenVersion != graph.version();
    seenVersion = graph.version();
    upheaval = false;
    return taken;
  }

  /** Suspects the item if the slot is the anchor's, or else its edges if it is one of the ends. */
  void suspect(int slot, int item) {
    AnchoredItem place = Objects.requireNonNull(triggers.own.get(slot));
    if (place == anchor) {
      anchor.pending.add(item);
    } else {
      walk(place, item);
    }
  }

  /** Walks from every noted change to the anchors, and tells whether there are suspects. */
  boolean spread() {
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
        stirred = true;
        if (trigger.place().isAnywhere) {
          upheaval = true;
        } else {
          trigger.place().pending.add(node);
        }
      }
    }
  }

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {
    for (PathChanges path : onPaths) {
      stirred |= path.edgeChanged(edge, source, target, before, after);
    }
    for (Trigger trigger : onEdges) {
      if (trigger.fires(before, after)) {
        stirred = true;
        AnchoredItem place = trigger.place();
        if (place.isAnywhere) {
          upheaval = true;
        } else if (place.next == null) {
          place.pending.add(edge);
        } else if (place.otherEnd == null) {
          noteIf(place.direction != Direction.IN, place.next, source);
          noteIf(place.direction != Direction.OUT, place.next, target);
        } else {
          // Either end leads to the anchors, and the one with fewer edges to fewer.
          boolean atSource = degree(source) <= degree(target);
          noteIf(
              place.direction != Direction.IN,
              atSource ? place.next : place.otherEnd,
              atSource ? source : target);
          noteIf(
              place.direction != Direction.OUT,
              atSource ? place.otherEnd : place.next,
              atSource ? source : target);
        }
      }
    }
  }

  @Override
  public void replaced() {
    stirred = true;
    upheaval = true;
  }

  private int degree(int node) {
    return graph.outDegree(node) + graph.inDegree(node);
  }

  private void walk(AnchoredItem place, int node) {
    for (int edge = place.direction == Direction.IN ? -1 : graph.firstOut(node);
        edge >= 0;
        edge = graph.nextOut(edge)) {
      cross(place, edge, graph.target(edge));
    }
    for (int edge = place.direction == Direction.OUT ? -1 : graph.firstIn(node);
        edge >= 0;
        edge = graph.nextIn(edge)) {
      cross(place, edge, graph.source(edge));
    }
    meter.add(
        1
            + (place.direction == Direction.IN ? 0 : graph.outDegree(node))
            + (place.direction == Direction.OUT ? 0 : graph.inDegree(node)));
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
    private final boolean dearer;

    PathEnd(AnchoredItem place, AnchoredItem other) {
      this.place = place;
      dearer = place.price() > other.price();
    }

    @Override
    public void suspect(int node) {
      if (fits(node) && place.isAnywhere) {
        upheaval = true;
      } else if (fits(node)) {
        place.pending.add(node);
      }
    }

    @Override
    public boolean isDear(int node) {
      return dearer && fits(node);
    }

    private boolean fits(int node) {
      return graph.nodes().contains(node) && (graph.nodeLabel(node) & place.mask) == place.bits;
    }
  }
}
