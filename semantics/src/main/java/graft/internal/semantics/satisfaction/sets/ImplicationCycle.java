package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.satisfaction.sat.TwoSat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a short chain of implications from a literal to its negation and back. */
final class ImplicationCycle {
  private final MembershipVariables variables;
  private final TwoSat graph;

  private ImplicationCycle(SatProblem problem) {
    variables = problem.variables;
    graph = problem.twoSat;
  }

  /**
   * The set and the item of each membership on such a chain, in a problem that has just been found
   * to have no model; empty if there is no chain.
   */
  static int[] in(SatProblem problem) {
    return problem.shortClausesClash() ? new ImplicationCycle(problem).find() : new int[0];
  }

  private int[] find() {
    int start = graph.contradictory();
    List<Integer> forth = chain(start, null);
    // A chain often walks to a cycle, round it, and back the same way: the cycle may be enough.
    int inner = innermost(forth);
    List<Integer> cycle = forth.subList(forth.indexOf(inner), forth.indexOf(inner ^ 1) + 1);
    BitSet items = new BitSet();
    for (int literal : cycle) {
      items.set(variables.item(literal >> 1));
    }
    List<Integer> back = chain(inner ^ 1, items);
    List<Integer> literals = new ArrayList<>(back.isEmpty() ? forth : cycle);
    literals.addAll(back.isEmpty() ? chain(start ^ 1, null) : back);
    IntStack memberships = new IntStack();
    for (int literal : literals) {
      if (variables.set(literal >> 1) != MembershipVariables.NO_SET) {
        memberships.push(variables.set(literal >> 1));
        memberships.push(variables.item(literal >> 1));
      }
    }
    return memberships.toArray();
  }

  /** The literal whose negation is the first to follow it on the chain. */
  private static int innermost(List<Integer> chain) {
    BitSet seen = new BitSet();
    int at = 0;
    while (!seen.get(chain.get(at) ^ 1)) {
      seen.set(chain.get(at++));
    }
    return chain.get(at) ^ 1;
  }

  /** A shortest chain from a literal to its negation, perhaps within some items; or nothing. */
  private List<Integer> chain(int start, @Nullable BitSet items) {
    int[] before = new int[2 * variables.count()];
    IntStack queue = new IntStack();
    queue.push(start);
    before[start] = start;
    for (int head = 0; head < queue.size() && before[start ^ 1] == 0; head++) {
      int premise = queue.get(head);
      for (int i = graph.start(premise); i < graph.start(premise + 1); i++) {
        int implied = graph.implied(i);
        if (before[implied] == 0 && (items == null || isAmong(implied >> 1, items))) {
          before[implied] = premise;
          queue.push(implied);
        }
      }
    }
    List<Integer> chain = new ArrayList<>();
    if (before[start ^ 1] != 0) {
      for (int literal = start ^ 1; literal != start; literal = before[literal]) {
        chain.add(literal);
      }
      chain.add(start);
      Collections.reverse(chain);
    }
    return chain;
  }

  private boolean isAmong(int variable, BitSet items) {
    return variables.set(variable) == MembershipVariables.NO_SET
        || items.get(variables.item(variable));
  }
}
