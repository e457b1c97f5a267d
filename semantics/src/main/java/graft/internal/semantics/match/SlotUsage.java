package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.BitSet;
import java.util.function.Function;

/**
 * Which slots a condition needs.
 *
 * @param mentioned the slots that it names, its own included
 * @param bindsNodes whether it looks for new nodes, which must differ from every bound one
 * @param width the room that it needs for its own slots
 * @param cost a rank: cheaper conditions are tested first
 */
public record SlotUsage(
    BitSet mentioned, boolean bindsNodes, boolean bindsEdges, int width, int cost) {
  /** The footprint of a condition, given those of its subconditions. */
  public static SlotUsage of(Condition condition, Function<Condition, SlotUsage> ofPart) {
    BitSet mentioned = new BitSet();
    boolean nodes = false;
    boolean edges = false;
    int width = 0;
    int cost = 0;
    for (int slot : Conditions.mentioned(condition)) {
      mentioned.set(slot);
    }
    if (condition instanceof Condition.Exists exists) {
      for (Pattern.Edge edge : exists.pattern().edges()) {
        mentioned.set(edge.source());
        mentioned.set(edge.target());
      }
      nodes = !exists.pattern().nodes().isEmpty();
      edges = !exists.pattern().edges().isEmpty();
      width = exists.pattern().inner().width();
      cost = 1;
    } else if (condition instanceof Condition.ConstraintRef use) {
      cost = ofPart.apply(use.constraint().body()).cost;
    } else if (condition instanceof Condition.Path) {
      cost = 2;
    } else if (condition instanceof Condition.ExistsSet) {
      cost = 3;
    }
    for (Condition child : Conditions.children(condition)) {
      SlotUsage part = ofPart.apply(child);
      mentioned.or(part.mentioned);
      nodes |= part.bindsNodes;
      edges |= part.bindsEdges;
      width = Math.max(width, part.width);
      cost = Math.max(cost, part.cost);
    }
    return new SlotUsage(mentioned, nodes, edges, width, cost);
  }

  /** Whether the condition's truth may depend on the item in a slot of its context. */
  public boolean needs(int slot) {
    return mentioned.get(slot) || (Slot.isNode(slot) ? bindsNodes : bindsEdges);
  }
}
