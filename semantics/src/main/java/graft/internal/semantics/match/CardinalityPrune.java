package graft.internal.semantics.match;

import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.ItemSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The counting prune: a pattern with k items of one spec has no match among fewer than k unbound
 * ones. Without it, "n distinct nodes" fails only after n! tries.
 */
final class CardinalityPrune {
  /** Below this, trying every order is cheaper than keeping an index. */
  private static final int WORTH_COUNTING = 3;

  private record Demand(ItemSet supply, int count, int firstSlot, long mask, long bits) {}

  private final HostGraph graph;
  private final Context context;
  private final List<Demand> demands = new ArrayList<>();

  CardinalityPrune(Pattern pattern, HostGraph graph) {
    this.graph = graph;
    context = pattern.context();
    demand(pattern.nodes(), Slot.node(0));
    demand(pattern.edges(), Slot.edge(0));
  }

  boolean isTrivial() {
    return demands.isEmpty();
  }

  /** The search, which starts only if there are enough items. */
  MatchSearch before(MatchSearch search) {
    return isTrivial()
        ? search
        : (slots, visitor) -> suffices(slots) && search.find(slots, visitor);
  }

  boolean suffices(int[] slots) {
    for (int i = 0; i < demands.size(); i++) {
      Demand demand = demands.get(i);
      int free = demand.supply.size();
      for (int slot = demand.firstSlot; context.binds(slot); slot += 2) {
        free -= (graph.packed(Slot.sort(slot), slots[slot]) & demand.mask) == demand.bits ? 1 : 0;
      }
      if (free < demand.count) {
        return false;
      }
    }
    return true;
  }

  private void demand(List<? extends Pattern.Item> items, int firstSlot) {
    if (items.size() < WORTH_COUNTING) {
      return;
    }
    Set<List<Long>> specs = new LinkedHashSet<>(List.of(List.of(0L, 0L)));
    for (Pattern.Item item : items) {
      specs.add(List.of(item.spec().mask(), item.spec().bits()));
    }
    for (List<Long> spec : specs) {
      long mask = spec.get(0);
      long bits = spec.get(1);
      int count = 0;
      for (Pattern.Item item : items) {
        count += (item.spec().mask() & mask) == mask && (item.spec().bits() & mask) == bits ? 1 : 0;
      }
      if (count >= WORTH_COUNTING) {
        demands.add(
            new Demand(
                graph.index(Slot.sort(firstSlot), mask, bits), count, firstSlot, mask, bits));
      }
    }
  }
}
