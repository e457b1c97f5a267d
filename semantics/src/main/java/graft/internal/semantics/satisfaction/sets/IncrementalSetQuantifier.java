package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.ItemSet;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a closed set quantifier again and again while the evaluator's graph changes, with the
 * verdicts of {@link SetQuantifier}. It keeps the last witness and tries a {@link WitnessRepair}
 * before it solves the whole. It watches the graph from its construction on, and never changes it.
 *
 * <p>If an exception ends {@link #holds}, it may be asked again.
 */
public final class IncrementalSetQuantifier implements CompiledCondition {
  private static final int LEAST_WORK_LIMIT = 1000;

  private final Evaluator evaluator;
  private final SetQuantifier whole;
  private final List<Condition.ExistsSet> prefix;
  private final ChangeSet changes;
  private final ItemSet[] witness;

  /** Whether a graph that has no witness passes that on to every larger one. */
  private final boolean hereditary;

  private @Nullable WitnessRepair repair;
  private boolean verdict;

  /** What the whole cost when it was last solved; a repair is not worth more. */
  private long workLimit;

  public IncrementalSetQuantifier(Condition.ExistsSet closed, Evaluator evaluator) {
    this.evaluator = evaluator;
    whole = new SetQuantifier(closed, Context.EMPTY, evaluator);
    prefix = NnfCompiler.prefix(closed);
    witness = new ItemSet[prefix.size()];
    LocalityRadius locality = new LocalityRadius();
    locality.radius(closed);
    boolean universal = true;
    for (Condition conjunct : Conditions.conjuncts(prefix.get(prefix.size() - 1).body())) {
      Condition.Exists denied = LocalUniversal.denied(conjunct);
      universal &= denied != null && locality.radius(denied.body()) == 0;
    }
    hereditary = universal;
    changes = new ChangeSet(locality);
    evaluator.graph().watch(changes);
  }

  @Override
  public boolean holds(int[] slots) {
    boolean unchanged =
        changes.isNone() || (verdict ? repaired() : hereditary && changes.onlyAdds());
    if (!unchanged) {
      verdict = solveWhole();
    }
    changes.clear();
    return verdict;
  }

  private boolean repaired() {
    if (changes.isTotal()) {
      return false;
    }
    if (repair == null) {
      repair =
          new WitnessRepair(
              prefix, witness, changes, new SetSolver(evaluator.meter(), true), evaluator);
    }
    try {
      return repair.succeeds(workLimit);
    } catch (Overflow inAnotherOrder) {
      // The whole may never need this term; if it does, it says so itself.
      return false;
    }
  }

  private boolean solveWhole() {
    long start = evaluator.meter().work();
    SetValue.Unknown[] found = whole.solve(MatchSearch.NO_CONTEXT);
    workLimit = Math.max(LEAST_WORK_LIMIT, evaluator.meter().work() - start);
    if (found == null) {
      return false;
    }
    for (int set = 0; set < found.length; set++) {
      BitSet members = found[set].members();
      witness[set] = new ItemSet();
      for (int item = members.nextSetBit(0); item >= 0; item = members.nextSetBit(item + 1)) {
        witness[set].add(item);
      }
    }
    return true;
  }
}
