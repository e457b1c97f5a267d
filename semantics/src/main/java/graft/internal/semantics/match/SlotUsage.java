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
 * @param bindsNodes whether it searches for new nodes, which must differ from every bound one
 * @param width the room that it needs for its own slots
 * @param cost a rank: cheaper conditions are tested first
 */
public record SlotUsage(
    BitSet mentioned, boolean bindsNodes, boolean bindsEdges, int width, int cost) {
  /** The usage of a condition, given that of its subconditions. */
  public static SlotUsage of(Condition condition, Function<Condition, SlotUsage> ofPart) {
    int cost =
        switch (condition.kind()) {
          case TRUTH, NOT, AND, OR, IFF, LOCATED, MEMBER, HAS_LABEL, DIRECTED, COMPARE -> 0;
          case EXISTS -> 1;
          case PATH -> 2;
          case EXISTS_SET -> 3;
          case CONSTRAINT_REF ->
              ofPart.apply(((Condition.ConstraintRef) condition).constraint().body()).cost;
        };
    BitSet mentioned = new BitSet();
    for (int slot : Conditions.mentioned(condition)) {
      mentioned.set(slot);
    }
    Pattern added = condition instanceof Condition.Exists exists ? exists.pattern() : Pattern.EMPTY;
    for (Pattern.Edge edge : added.edges()) {
      mentioned.set(edge.source());
      mentioned.set(edge.target());
    }
    boolean nodes = !added.nodes().isEmpty();
    boolean edges = !added.edges().isEmpty();
    int width = added.inner().width();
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
