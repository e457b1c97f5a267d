package graft.internal.contracts.simplify;

import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.transform.LabelSpecs;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.BitSet;

/** Searches for a match of a pattern in a graph that extends the pattern's context. */
final class EmbeddingSearch {
  private static final int MAX_TRIES = 200;

  private final Pattern pattern;
  private final ContextGraph context;
  private final int[] slots;
  private final int[] image;
  private final BitSet taken = new BitSet();
  private int tries;

  private EmbeddingSearch(Pattern pattern, ContextGraph context) {
    this.pattern = pattern;
    this.context = context;
    slots = pattern.slots();
    image = new int[pattern.inner().width()];
    for (int slot = 0; slot < image.length; slot++) {
      image[slot] = slot;
    }
  }

  /** True only if every match of the graph holds one of the pattern. A long search gives false. */
  static boolean isFound(Pattern pattern, ContextGraph context) {
    Context needed = pattern.inner();
    return needed.nodes() <= context.nodeCount()
        && needed.edges() <= context.edgeCount()
        && new EmbeddingSearch(pattern, context).place(0);
  }

  private boolean place(int position) {
    if (position == slots.length) {
      return true;
    }
    int slot = slots[position];
    int first = Slot.isNode(slot) ? pattern.nodeSlot(0) : pattern.edgeSlot(0);
    int end = Slot.isNode(slot) ? Slot.node(context.nodeCount()) : Slot.edge(context.edgeCount());
    for (int old = first; old < end; old += 2) {
      if (!taken.get(old) && fits(pattern.item(slot), old) && ++tries <= MAX_TRIES) {
        image[slot] = old;
        taken.set(old);
        if (place(position + 1)) {
          return true;
        }
        taken.clear(old);
      }
    }
    return false;
  }

  private boolean fits(Pattern.Item item, int old) {
    if (item instanceof Pattern.Edge edge) {
      int source = image[edge.source()];
      int target = image[edge.target()];
      if (!context.joins(old, source, target)
          || (edge.directed()
              && !Conditions.is(
                  context.reduce(new Condition.Directed(old, source, target)), true))) {
        return false;
      }
    }
    return LabelSpecs.beyond(item.spec(), context.spec(old)).isAny();
  }
}
