package graft.internal.semantics.match;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An item of a pattern from which a search can begin, with the index of its candidates. */
record SearchStart(int slot, ItemSet candidates) {
  /** One start for each index that the slots need; just a root's if there is a root among them. */
  static List<SearchStart> among(int[] slots, Pattern pattern, HostGraph graph) {
    for (int slot : slots) {
      if (Boolean.TRUE.equals(pattern.item(slot).spec().root())) {
        return List.of(at(slot, pattern, graph));
      }
    }
    List<SearchStart> starts = new ArrayList<>();
    Set<ItemSet> indexes = new HashSet<>();
    for (int slot : slots) {
      SearchStart start = at(slot, pattern, graph);
      if (indexes.add(start.candidates)) {
        starts.add(start);
      }
    }
    return starts;
  }

  /** The position of the most selective start in the present graph. */
  static int cheapest(List<SearchStart> starts, HostGraph graph) {
    int best = 0;
    for (int i = 1; i < starts.size(); i++) {
      if (starts.get(i).cost(graph) < starts.get(best).cost(graph)) {
        best = i;
      }
    }
    return best;
  }

  /** Proportional to the edges tried first: each candidate edge, or a node's average share. */
  long cost(HostGraph graph) {
    return candidates.size()
        * (graph.nodeCount() + (Slot.isNode(slot) ? (long) graph.edgeCount() : 0));
  }

  static SearchStart at(int slot, Pattern pattern, HostGraph graph) {
    PlanOp.Scan scan = Planner.index(slot, pattern.item(slot).spec());
    return new SearchStart(slot, graph.index(Slot.sort(slot), scan.mask(), scan.bits()));
  }
}
