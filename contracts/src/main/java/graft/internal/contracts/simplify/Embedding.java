package graft.internal.contracts.simplify;

import graft.internal.contracts.wlp.AtomTransforms;
import graft.internal.contracts.wlp.ContextGraph;
import graft.internal.contracts.wlp.LabelSpecs;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.BitSet;

/** Looks for a match of a pattern among the items of a scope that extends the pattern's context. */
final class Embedding {
  private static final int MAX_TRIES = 200;

  private final Pattern pattern;
  private final ContextGraph scope;
  private final int[] slots;
  private final int[] image;
  private final BitSet taken = new BitSet();
  private int tries;

  private Embedding(Pattern pattern, ContextGraph scope) {
    this.pattern = pattern;
    this.scope = scope;
    slots = pattern.slots();
    image = new int[pattern.inner().width()];
    for (int slot = 0; slot < image.length; slot++) {
      image[slot] = slot;
    }
  }

  /** True only if every match of the scope holds one of the pattern. A long search gives false. */
  static boolean isFound(Pattern pattern, ContextGraph scope) {
    Context needed = pattern.inner();
    return needed.nodes() <= scope.nodeCount()
        && needed.edges() <= scope.edgeCount()
        && new Embedding(pattern, scope).place(0);
  }

  private boolean place(int position) {
    if (position == slots.length) {
      return true;
    }
    int slot = slots[position];
    int first = Slot.isNode(slot) ? pattern.nodeSlot(0) : pattern.edgeSlot(0);
    int end = Slot.isNode(slot) ? Slot.node(scope.nodeCount()) : Slot.edge(scope.edgeCount());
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
      if (!scope.joins(old, source, target)
          || (edge.directed()
              && !Conditions.is(
                  AtomTransforms.reduced(new Condition.Directed(old, source, target), scope),
                  true))) {
        return false;
      }
    }
    return LabelSpecs.beyond(item.spec(), scope.spec(old)).isAny();
  }
}
