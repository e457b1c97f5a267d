package graft.internal.semantics.match;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.limit.Meter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a match for as long as it lasts. Without one it sweeps the graph once, and then looks only
 * near changes. Every item of the pattern is an anchor, so its parts need not be connected.
 *
 * <p>Each match has a suspect among its items, or lies ahead of the sweep. Neither is given up
 * before it is cleared, so a search that the meter ends goes on where it stood.
 */
final class IncrementalLookout implements Lookout {
  private final Query query;
  private final Workspace workspace;
  private final HostGraph graph;
  private final Meter meter;
  private final int[] slots;
  private final int[] anchors;
  private final ItemSet[] suspects;
  private final @Nullable Search[] searches;
  private final int[] cursors;
  private final List<Start> starts;
  private final Census census;
  private final Wakeups wakeups;
  private final Check filter;

  private boolean found;
  private long foundVersion;
  private boolean cleared;

  // The sweep goes once round the start's candidates from wherever the last one stood.
  private Start start;
  private int sweepAt;
  private int sweepEnd;
  private boolean sweeping;
  private boolean wrapped;

  IncrementalLookout(Query query, int[] slots, Workspace workspace) {
    this.query = query;
    this.slots = slots;
    this.workspace = workspace;
    graph = workspace.graph();
    meter = workspace.meter();
    Pattern pattern = query.pattern();
    anchors = pattern.slots();
    wakeups = new Wakeups(new Triggers(query), graph, meter);
    suspects = new ItemSet[pattern.inner().width()];
    for (int anchor : anchors) {
      suspects[anchor] = wakeups.suspects(anchor);
    }
    searches = new Search[suspects.length];
    cursors = new int[suspects.length];
    census = new Census(pattern, graph);
    filter = workspace.inPlace(query.filter(), pattern.inner());
    starts = Start.among(anchors, pattern, graph);
    start = starts.get(0);
    restart();
    graph.watch(wakeups);
  }

  @Override
  public int @Nullable [] match() {
    if (cleared && !wakeups.isStirred()) {
      return null;
    }
    cleared = false;
    boolean kept = found;
    found = false;
    found = kept && (foundVersion == graph.version() || stillMatches()) || search();
    foundVersion = graph.version();
    return found ? slots : null;
  }

  private boolean search() {
    if (!census.suffices(slots)) {
      return false;
    }
    if (!wakeups.spreadAll()) {
      restart();
    }
    for (int anchor : anchors) {
      ItemSet items = suspects[anchor];
      while (items.size() > 0) {
        int item = items.nextAround(cursors[anchor]);
        cursors[anchor] = item;
        if (tryAnchor(anchor, item)) {
          return true;
        }
        items.remove(item);
      }
    }
    cleared = !sweep();
    return !cleared;
  }

  private void restart() {
    for (int anchor : anchors) {
      suspects[anchor].clear();
    }
    start = starts.get(Start.cheapest(starts, graph));
    sweeping = true;
    wrapped = false;
    sweepEnd = sweepAt;
  }

  private boolean sweep() {
    while (sweeping) {
      int item = start.candidates().next(sweepAt);
      if (item < 0 && !wrapped) {
        wrapped = true;
        sweepAt = 0;
      } else if (item < 0 || wrapped && item >= sweepEnd) {
        sweeping = false;
      } else if (tryAnchor(start.slot(), item)) {
        sweepAt = item;
        return true;
      } else {
        sweepAt = item + 1;
      }
    }
    return false;
  }

  private boolean tryAnchor(int anchor, int item) {
    meter.tick();
    Search search = searches[anchor];
    if (search == null) {
      search =
          new HotPlan(Planner.given(anchor, query, workspace), query.pattern().inner(), workspace);
      searches[anchor] = search;
    }
    slots[anchor] = item;
    return graph.items(Slot.sort(anchor)).contains(item) && search.find(slots, Check.ALWAYS);
  }

  private boolean stillMatches() {
    meter.tick();
    for (int slot : anchors) {
      Pattern.Item item = query.pattern().item(slot);
      if (!graph.items(Slot.sort(slot)).contains(slots[slot])
          || !item.look().isAny() && !item.look().admits(graph.paint(Slot.sort(slot), slots[slot]))
          || item instanceof Pattern.Edge edge && !joins(slots[slot], edge)) {
        return false;
      }
    }
    return filter.holds(slots);
  }

  private boolean joins(int edge, Pattern.Edge wanted) {
    int source = slots[wanted.source()];
    int target = slots[wanted.target()];
    return graph.source(edge) == source && graph.target(edge) == target
        || !wanted.directed() && graph.source(edge) == target && graph.target(edge) == source;
  }
}
