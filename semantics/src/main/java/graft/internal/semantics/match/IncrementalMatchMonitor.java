package graft.internal.semantics.match;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.MatchMonitor;
import graft.internal.semantics.eval.MatchQuery;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;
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
public final class IncrementalMatchMonitor implements MatchMonitor {
  private final MatchQuery query;
  private final MatchEnvironment workspace;
  private final HostGraph graph;
  private final Meter meter;
  private final int[] slots;
  private final int[] anchors;
  private final ItemSet[] suspects;
  private final @Nullable MatchSearch[] searches;
  private final int[] cursors;
  private final List<SearchStart> starts;
  private final CardinalityPrune census;
  private final DirtyAnchors wakeups;
  private final CompiledCondition filter;

  private boolean found;
  private long foundVersion;
  private boolean cleared;

  // The sweep goes once round the start's candidates from wherever the last one stood.
  private SearchStart start;
  private int sweepAt;
  private int sweepEnd;
  private boolean sweeping;
  private boolean wrapped;

  public IncrementalMatchMonitor(MatchQuery query, int[] slots, MatchEnvironment workspace) {
    this.query = query;
    this.slots = slots;
    this.workspace = workspace;
    graph = workspace.graph();
    meter = workspace.meter();
    Pattern pattern = query.pattern();
    anchors = pattern.slots();
    wakeups = new DirtyAnchors(new Triggers(query), graph, meter);
    suspects = new ItemSet[pattern.inner().width()];
    for (int anchor : anchors) {
      suspects[anchor] = wakeups.suspects(anchor);
    }
    searches = new MatchSearch[suspects.length];
    cursors = new int[suspects.length];
    census = new CardinalityPrune(pattern, graph);
    filter = workspace.inPlace(query.filter(), pattern.inner());
    starts = SearchStart.among(anchors, pattern, graph);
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
    start = starts.get(SearchStart.cheapest(starts, graph));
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
    MatchSearch search = searches[anchor];
    if (search == null) {
      search =
          new TieredPlan(
              Planner.given(anchor, query, workspace), query.pattern().inner(), workspace);
      searches[anchor] = search;
    }
    slots[anchor] = item;
    return graph.items(Slot.sort(anchor)).contains(item) && search.find(slots, MatchVisitor.FIRST);
  }

  private boolean stillMatches() {
    meter.tick();
    for (int slot : anchors) {
      Pattern.Item item = query.pattern().item(slot);
      if (!graph.items(Slot.sort(slot)).contains(slots[slot])
          || !item.spec().isAny() && !item.spec().admits(graph.packed(Slot.sort(slot), slots[slot]))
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
