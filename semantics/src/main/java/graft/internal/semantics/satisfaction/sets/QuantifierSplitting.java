package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Rewrites {@code exists (v), (w) . v in X and not w in X}, whose grounding is quadratic, to one
 * {@code exists} for each node. That is sound when the body is a conjunction of memberships of the
 * new nodes which already keep each two of them apart.
 */
final class QuantifierSplitting {
  private QuantifierSplitting() {}

  /** Conditions whose conjunction is the given one; empty if its nodes are not independent. */
  static List<Condition> factors(Condition.Exists exists) {
    Pattern pattern = exists.pattern();
    int count = pattern.nodes().size();
    if (count < 2 || !pattern.edges().isEmpty()) {
      return List.of();
    }
    List<List<Condition>> bodies = new ArrayList<>();
    BitSet[] inside = new BitSet[count];
    BitSet[] outside = new BitSet[count];
    for (int node = 0; node < count; node++) {
      bodies.add(new ArrayList<>());
      inside[node] = new BitSet();
      outside[node] = new BitSet();
    }
    for (Condition conjunct : Conditions.conjuncts(exists.body())) {
      Condition atom = conjunct instanceof Condition.Not not ? not.operand() : conjunct;
      if (!(atom instanceof Condition.Member member) || pattern.context().binds(member.item())) {
        return List.of();
      }
      boolean positive = conjunct instanceof Condition.Member;
      int node = Slot.index(member.item()) - pattern.context().nodes();
      (positive ? inside : outside)[node].set(member.set());
      Condition moved = new Condition.Member(pattern.nodeSlot(0), member.set());
      bodies.get(node).add(positive ? moved : Conditions.not(moved));
    }
    List<Condition> factors = new ArrayList<>();
    for (int node = 0; node < count; node++) {
      for (int other = 0; other < node; other++) {
        if (!inside[node].intersects(outside[other]) && !outside[node].intersects(inside[other])) {
          return List.of();
        }
      }
      Pattern single =
          new Pattern(pattern.context(), List.of(pattern.nodes().get(node)), List.of());
      factors.add(Conditions.exists(single, Conditions.and(bodies.get(node))));
    }
    return factors;
  }
}
