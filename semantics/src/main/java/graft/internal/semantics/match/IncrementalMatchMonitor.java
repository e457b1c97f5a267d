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
 * Keeps a match for as long as it lasts. Without one it sweeps the graph once, and then searches
 * only near changes. Every item of the pattern is an anchor, so its parts need not be connected.
 *
 * <p>Each match has a dirty item, or lies ahead of the sweep. An item is passed only once it has
 * been tried, so a search that the meter ends goes on where it stood.
 */
public final class IncrementalMatchMonitor implements MatchMonitor {
  private final MatchQuery query;
  private final MatchEnvironment env;
  private final HostGraph graph;
  private final Meter meter;
  private final int[] slots;
  private final int[] anchors;
  private final ItemSet[] dirtyItems;
  private final @Nullable MatchSearch[] searches;
  private final int[] cursors;
  private final List<SearchStart> starts;
  private final CardinalityPrune cardinality;
  private final DirtyAnchors dirty;
  private final CompiledCondition filter;

  private boolean found;
  private long foundVersion;
  private boolean knownEmpty;

  // The sweep goes once round the start's candidates from wherever the last one stood.
  private SearchStart start;
  private int sweepAt;
  private int sweepEnd;
  private boolean sweeping;
  private boolean wrapped;

  /** It works in {@code slots}, and watches the graph from now on. */
  public IncrementalMatchMonitor(MatchQuery query, int[] slots, MatchEnvironment env) {
    this.query = query;
    this.slots = slots;
    this.env = env;
    graph = env.graph();
    meter = env.meter();
    Pattern pattern = query.pattern();
    anchors = pattern.slots();
    dirty = new DirtyAnchors(new Triggers(query), Slot.node(0), graph, meter);
    dirtyItems = new ItemSet[pattern.inner().width()];
    for (int anchor : anchors) {
      dirtyItems[anchor] = dirty.dirtyItems(anchor);
    }
    searches = new MatchSearch[dirtyItems.length];
    cursors = new int[dirtyItems.length];
    cardinality = new CardinalityPrune(pattern, graph);
    filter = env.inPlace(query.filter(), pattern.inner());
    starts = SearchStart.among(anchors, pattern, graph);
    start = starts.get(0);
    restart();
    graph.watch(dirty);
  }

  @Override
  public int @Nullable [] match() {
    if (knownEmpty && !dirty.isTriggered()) {
      return null;
    }
    knownEmpty = false;
    boolean kept = found;
    found = false;
    found = kept && (foundVersion == graph.version() || stillMatches()) || search();
    foundVersion = graph.version();
    return found ? slots : null;
  }

  private boolean search() {
    if (!cardinality.suffices(slots)) {
      return false;
    }
    if (!dirty.propagateAll()) {
      restart();
    }
    for (int anchor : anchors) {
      ItemSet items = dirtyItems[anchor];
      while (items.size() > 0) {
        int item = items.nextAround(cursors[anchor]);
        cursors[anchor] = item;
        if (tryAnchor(anchor, item)) {
          return true;
        }
        items.remove(item);
      }
    }
    knownEmpty = !sweep();
    return !knownEmpty;
  }

  private void restart() {
    for (int anchor : anchors) {
      dirtyItems[anchor].clear();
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
      search = new TieredPlan(Planner.given(anchor, query, env), query.pattern().inner(), env);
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
