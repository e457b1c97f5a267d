package graft.internal.semantics.rule;

import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import java.util.Arrays;

/**
 * The double-pushout step of one rule, at a match that is known to be applicable.
 *
 * <pre>
 * L  ↩  K  ↪  R
 * ↓ match     ↓ comatch
 * G  ↩  D  ↪  H
 * </pre>
 */
public final class Rewrite {
  /**
   * What happens to one item of the right side; {@code source} and {@code target} are right slots.
   */
  private record Effect(int slot, int origin, int source, int target, long mask, long bits) {}

  private final HostGraph graph;
  private final int[] deleted;
  private final Effect[] effects;
  private final int[] comatch;

  public Rewrite(Rule rule, HostGraph graph) {
    this.graph = graph;
    int[] left = rule.left().slots();
    int[] doomed = new int[left.length];
    int count = 0;
    // Backwards, so that edges go before their ends.
    for (int i = left.length - 1; i >= 0; i--) {
      if (rule.deletes(left[i])) {
        doomed[count++] = left[i];
      }
    }
    deleted = Arrays.copyOf(doomed, count);
    int[] right = rule.right().slots();
    effects = new Effect[right.length];
    for (int i = 0; i < right.length; i++) {
      Pattern.Item item = rule.right().item(right[i]);
      int source = item instanceof Pattern.Edge edge ? edge.source() : -1;
      int target = item instanceof Pattern.Edge edge ? edge.target() : -1;
      effects[i] =
          new Effect(
              right[i],
              rule.origin(right[i]),
              source,
              target,
              item.look().mask(),
              item.look().bits());
    }
    comatch = new int[rule.right().inner().width()];
  }

  /** Changes the graph and returns the comatch, in an array that the next step overwrites. */
  public int[] apply(int[] match) {
    for (int slot : deleted) {
      if (Slot.isNode(slot)) {
        graph.removeNode(match[slot]);
      } else {
        graph.removeEdge(match[slot]);
      }
    }
    for (Effect effect : effects) {
      comatch[effect.slot] =
          effect.origin < 0 ? create(effect) : keep(effect, match[effect.origin]);
    }
    return comatch;
  }

  private int create(Effect effect) {
    return Slot.isNode(effect.slot)
        ? graph.addNode(effect.bits)
        : graph.addEdge(comatch[effect.source], comatch[effect.target], effect.bits);
  }

  private int keep(Effect effect, int item) {
    if (effect.mask == 0) {
      return item;
    }
    if (Slot.isNode(effect.slot)) {
      graph.paintNode(item, graph.nodePaint(item) & ~effect.mask | effect.bits);
    } else {
      graph.paintEdge(item, graph.edgePaint(item) & ~effect.mask | effect.bits);
    }
    return item;
  }
}
