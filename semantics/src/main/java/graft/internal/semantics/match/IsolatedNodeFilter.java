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

  /** The bystanders beside the anchor. Takes their conjuncts out of the list. */
  static List<IsolatedNodeFilter> take(
      Pattern pattern, int anchor, List<Condition> conjuncts, MatchEnvironment workspace) {
    List<IsolatedNodeFilter> found = new ArrayList<>();
    for (int node = 0; pattern.inner().binds(node); node += 2) {
      if (node == anchor || hasEdge(pattern, node)) {
        continue;
      }
      ItemSet candidates = SearchStart.at(node, pattern, workspace.graph()).candidates();
      List<Condition> own = new ArrayList<>();
      for (Iterator<Condition> each = conjuncts.iterator();
          each.hasNext() && candidates.size() <= FEW; ) {
        Condition conjunct = each.next();
        if (needsOnly(node, pattern, workspace.footprint(conjunct))) {
          own.add(conjunct);
          each.remove();
        }
      }
      if (!own.isEmpty()) {
        found.add(
            new IsolatedNodeFilter(
                node, candidates, workspace.inPlace(Conditions.and(own), pattern.inner())));
      }
    }
    return found;
  }

  /** Whether a candidate may pass now that did not at the last call. */
  boolean hasNews(int[] slots) {
    if (candidates.size() > FEW) {
      passedCount = 0;
      return true;
    }
    boolean news = false;
    int count = 0;
    for (int node = candidates.next(0); node >= 0; node = candidates.next(node + 1)) {
      slots[slot] = node;
      try {
        if (test.holds(slots)) {
          news |= Arrays.binarySearch(passed, 0, passedCount, node) < 0;
          passing[count++] = node;
        }
      } catch (Overflow overflow) {
        // The search decides whether it counts.
        news = true;
      }
    }
    int[] spare = passed;
    passed = passing;
    passing = spare;
    passedCount = count;
    return news;
  }

  private static boolean hasEdge(Pattern pattern, int node) {
    for (Pattern.Edge edge : pattern.edges()) {
      if (edge.source() == node || edge.target() == node) {
        return true;
      }
    }
    return false;
  }

  private static boolean needsOnly(int node, Pattern pattern, SlotUsage footprint) {
    boolean only = footprint.cost() == 0;
    for (int slot : pattern.slots()) {
      only &= footprint.needs(slot) == (slot == node);
    }
    return only;
  }
}
