package graft.internal.semantics.rule;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rule ⟨L ↩ K ↪ R⟩ with its application conditions. Each side numbers its slots from zero.
 *
 * <p>The step sets what the specs on the right side say. A kept edge has the same ends, in the same
 * order, and the same directedness on both sides; a created edge is directed.
 *
 * @param kept K, from the slot on the right to the slot on the left
 * @param computed for a right slot whose spec has no label, the term over the left side that gives
 *     it one. The rule applies only where each has a value.
 * @param where ac_L, in the context of the left side
 * @param after ac_R, in the context of the right side
 */
public record Rule(
    String name,
    Pattern left,
    Pattern right,
    Map<Integer, Integer> kept,
    Map<Integer, Term> computed,
    Condition where,
    Condition after,
    Location location) {
  public Rule {
    kept = Map.copyOf(kept);
    computed = Collections.unmodifiableMap(new TreeMap<>(computed));
  }

  /** A rule that computes no label. */
  public Rule(
      String name,
      Pattern left,
      Pattern right,
      Map<Integer, Integer> kept,
      Condition where,
      Condition after,
      Location location) {
    this(name, left, right, kept, Map.of(), where, after, location);
  }

  /** The overflow, as one of this rule. */
  public Overflow blame(Overflow overflow) {
    return overflow.in("rule " + name, location);
  }

  /** The left slot of a right item, or -1 if the rule creates it. */
  public int origin(int rightSlot) {
    return kept.getOrDefault(rightSlot, -1);
  }

  public boolean creates(int rightSlot) {
    return !kept.containsKey(rightSlot);
  }

  public boolean deletes(int leftSlot) {
    return !kept.containsValue(leftSlot);
  }
}
