package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.ItemSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * A node of a pattern that has no edges and few candidates, such as a counter, with the conjuncts
 * that speak of it alone. Its label may change at every step, but the rest of the pattern has a new
 * chance only when a candidate comes to pass those conjuncts.
 */
final class IsolatedNodeFilter {
  private static final int FEW = 4;

  private final int slot;
  private final ItemSet candidates;
  private final CompiledCondition test;
  private int[] passed = new int[FEW];
  private int[] passing = new int[FEW];
  private int passedCount;

  private IsolatedNodeFilter(int slot, ItemSet candidates, CompiledCondition test) {
    this.slot = slot;
    this.candidates = candidates;
    this.test = test;
  }

  /** The filters of the nodes other than the anchor. Takes their conjuncts out of the list. */
  static IsolatedNodeFilter[] take(
      Pattern pattern, int anchor, List<Condition> conjuncts, MatchEnvironment env) {
    List<IsolatedNodeFilter> found = new ArrayList<>();
    for (int node = 0; pattern.inner().binds(node); node += 2) {
      if (node == anchor || pattern.degree(node) > 0) {
        continue;
      }
      ItemSet candidates = SearchStart.at(node, pattern, env.graph()).candidates();
      List<Condition> own = new ArrayList<>();
      for (Iterator<Condition> each = conjuncts.iterator();
          each.hasNext() && candidates.size() <= FEW; ) {
        Condition conjunct = each.next();
        if (needsOnly(node, pattern, env.slotUsage(conjunct))) {
          own.add(conjunct);
          each.remove();
        }
      }
      if (!own.isEmpty()) {
        found.add(
            new IsolatedNodeFilter(
                node, candidates, env.inPlace(Conditions.and(own), pattern.inner())));
      }
    }
    return found.toArray(new IsolatedNodeFilter[0]);
  }

  /** Whether a candidate may pass now that did not at the last call. */
  boolean hasNewCandidate(int[] slots) {
    if (candidates.size() > FEW) {
      passedCount = 0;
      return true;
    }
    boolean anyNew = false;
    int count = 0;
    for (int node = candidates.next(0); node >= 0; node = candidates.next(node + 1)) {
      slots[slot] = node;
      try {
        if (test.holds(slots)) {
          anyNew |= Arrays.binarySearch(passed, 0, passedCount, node) < 0;
          passing[count++] = node;
        }
      } catch (Overflow overflow) {
        // The search decides whether it counts.
        anyNew = true;
      }
    }
    int[] spare = passed;
    passed = passing;
    passing = spare;
    passedCount = count;
    return anyNew;
  }

  private static boolean needsOnly(int node, Pattern pattern, SlotUsage usage) {
    boolean only = usage.cost() == 0;
    for (int slot : pattern.slots()) {
      only &= usage.needs(slot) == (slot == node);
    }
    return only;
  }
}
