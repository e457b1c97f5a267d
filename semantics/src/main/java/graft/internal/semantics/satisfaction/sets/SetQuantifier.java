package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides {@code exists nodes X . φ} or {@code exists edges X . φ}, where no set variable is free,
 * on the evaluator's graph as it is when asked. It is compiled once and keeps its arrays.
 *
 * <p>There is one Boolean for each membership, and φ is grounded through the matcher. Clauses of
 * two literals take linear time; the rest is NP-hard, and harder with each alternation.
 */
public final class SetQuantifier implements CompiledCondition {
  private final List<Condition.ExistsSet> prefix;
  private final int[] sets;
  private final SetSolver solver;
  private final NnfFormula body;

  /** A set variable, and the numbers of its members. */
  public record Assignment(Condition.ExistsSet variable, BitSet members) {}

  /** A node or an edge, by its number. */
  public record Item(Sort sort, int number) {}

  /**
   * A verdict with its evidence.
   *
   * @param sets if it holds, values for the quantifier and for those that follow it directly
   * @param conflict if not, items whose memberships already contradict each other, in the order of
   *     the contradiction; empty unless clauses of two literals show it
   */
  public record Outcome(boolean holds, List<Assignment> sets, List<Item> conflict) {}

  public SetQuantifier(Condition.ExistsSet condition, Context context, Evaluator evaluator) {
    this(condition, context, evaluator, true);
  }

  /** Unless tuned, it filters no search, splits no case, and gives every problem to Sat4j. */
  SetQuantifier(
      Condition.ExistsSet condition, Context context, Evaluator evaluator, boolean tuned) {
    solver = new SetSolver(evaluator.meter(), tuned);
    NnfCompiler compiler = new NnfCompiler(evaluator, solver.grounder, tuned);
    prefix = NnfCompiler.prefix(condition);
    sets = compiler.declare(prefix);
    body = compiler.of(prefix.get(prefix.size() - 1).body(), context, true);
  }

  @Override
  public boolean holds(int[] slots) {
    return solve(slots) != null;
  }

  /** Values for the quantifier and those that follow it, valid until the next call; or null. */
  SetValue.Unknown @Nullable [] solve(int[] slots) {
    return solver.solve(sets, body, slots, false);
  }

  /** Decides it as {@link #holds} does, and gives the evidence. */
  public Outcome decide(int[] slots) {
    SetValue.Unknown[] found = solver.solve(sets, body, slots, true);
    if (found == null) {
      return new Outcome(false, List.of(), conflict());
    }
    List<Assignment> assignments = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      assignments.add(new Assignment(prefix.get(i), found[i].members()));
    }
    return new Outcome(true, List.copyOf(assignments), List.of());
  }

  private List<Item> conflict() {
    int[] memberships = solver.conflict();
    Set<Item> items = new LinkedHashSet<>();
    for (int i = 0; i < memberships.length; i += 2) {
      // The prefix has the first unknowns, counted from 1; a later one is not named to the caller.
      if (memberships[i] > prefix.size()) {
        return List.of();
      }
      items.add(new Item(prefix.get(memberships[i] - 1).sort(), memberships[i + 1]));
    }
    return List.copyOf(items);
  }
}
