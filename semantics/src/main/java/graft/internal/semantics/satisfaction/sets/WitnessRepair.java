package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.OrderedIntSet;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.ItemSet;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;

/**
 * Repairs a witness by choosing anew the memberships in a region round the changes, which doubles
 * until that succeeds. As a formula, it is the quantifier's body with all other memberships fixed:
 * its {@link LocalUniversal}s near the region, and its other conjuncts everywhere.
 */
final class WitnessRepair extends NnfFormula {
  private static final int FIRST_ALLOWANCE = 4;

  private final SetSolver solver;
  private final ChangeSet changes;
  private final RepairRegion region;
  private final int[] sets;
  private final List<Sort> sorts = new ArrayList<>();
  private final ItemSet[] witness;
  private final List<LocalUniversal> universals = new ArrayList<>();
  private final List<NnfFormula> others = new ArrayList<>();

  /** The witness is changed in place. */
  WitnessRepair(
      List<Condition.ExistsSet> prefix,
      ItemSet[] witness,
      ChangeSet changes,
      SetSolver solver,
      Evaluator evaluator) {
    super(solver.grounder);
    this.solver = solver;
    this.changes = changes;
    this.witness = witness;
    region = new RepairRegion(evaluator.graph(), evaluator.meter());
    NnfCompiler compiler = new NnfCompiler(evaluator, grounder, true);
    sets = compiler.declare(prefix);
    for (Condition.ExistsSet quantifier : prefix) {
      sorts.add(quantifier.sort());
    }
    LocalityRadius locality = new LocalityRadius();
    for (Condition conjunct : Conditions.conjuncts(prefix.get(sets.length - 1).body())) {
      Condition.Exists denied = LocalUniversal.denied(conjunct, locality);
      if (denied == null) {
        others.add(compiler.of(conjunct, Context.EMPTY, true));
      } else {
        NnfFormula body = compiler.of(denied.body(), denied.pattern().inner(), false);
        universals.add(
            new LocalUniversal(denied.pattern(), body, locality.radius(denied.body()), evaluator));
      }
    }
  }

  /** Starts no further attempt after this much work. A failure leaves the witness as it was. */
  boolean succeeds(long workLimit) {
    long deadline = grounder.meter.work() + workLimit;
    region.reset(changes);
    boolean repaired = attempt();
    boolean more = !universals.isEmpty();
    for (long allowance = FIRST_ALLOWANCE;
        !repaired && more && grounder.meter.work() < deadline;
        allowance *= 2) {
      int before = region.nodes.size() + region.edges.size();
      more = region.widen(changes, allowance, sorts.contains(Sort.NODE), sorts.contains(Sort.EDGE));
      repaired = region.nodes.size() + region.edges.size() > before && attempt();
    }
    return repaired;
  }

  private boolean attempt() {
    SetValue.Unknown[] found = solver.solve(sets, this, MatchSearch.NO_CONTEXT, false);
    if (found == null) {
      return false;
    }
    for (int set = 0; set < found.length; set++) {
      OrderedIntSet free = region.items(sorts.get(set));
      for (int i = 0; i < free.size(); i++) {
        if (found[set].contains(free.get(i))) {
          witness[set].add(free.get(i));
        } else {
          witness[set].remove(free.get(i));
        }
      }
    }
    return true;
  }

  @Override
  boolean emit(int guard, int[] slots) {
    for (int i = 0; i < sets.length; i++) {
      grounder.sets[sets[i]] =
          new SetValue.Partial(witness[i], region.items(sorts.get(i)), grounder.sets[sets[i]]);
    }
    for (int i = 0; i < universals.size(); i++) {
      if (!universals.get(i).ground(region, changes)) {
        return false;
      }
    }
    for (int i = 0; i < others.size(); i++) {
      if (!others.get(i).require(guard, slots)) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean isLarge() {
    return true;
  }
}
