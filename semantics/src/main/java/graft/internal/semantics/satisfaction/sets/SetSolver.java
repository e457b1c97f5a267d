package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.limit.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds values for the unknown sets that make a {@link NnfFormula} true.
 *
 * <p>A disjunction at the top is tried case by case, since each case may be 2-SAT where the whole
 * is not. A universal set quantifier is met by refinement (Janota, Klieber, Marques-Silva and
 * Clarke 2012): find a model, search for sets that refute the quantifier in it, add its body for
 * those sets, and repeat. Each round adds an instance that is new, so it ends, though in the worst
 * case after exponentially many.
 */
final class SetSolver {
  /** Beyond this, splitting would unfold shared subformulas too often. */
  static final int MAX_CASES = 1024;

  private static final int[] NO_CONFLICT = {};

  final Grounder grounder;

  private final boolean tuned;

  /** The problem at each depth of alternation; each tests the model of the one before. */
  private final List<SatProblem> problems = new ArrayList<>();

  private int depth;
  private long rounds;
  private boolean keepConflict;
  private boolean split;
  private int[] conflict = NO_CONFLICT;

  SetSolver(Meter meter, boolean tuned) {
    this.tuned = tuned;
    problems.add(new SatProblem(meter, tuned));
    grounder = new Grounder(meter, problems.get(0));
  }

  /**
   * Values of the set variables that satisfy the body, or null. They are valid until the next call.
   */
  SetValue.Unknown @Nullable [] solve(int[] sets, NnfFormula body, int[] slots, boolean explain) {
    depth = 0;
    keepConflict = explain;
    split = false;
    conflict = NO_CONFLICT;
    grounder.reset(problems.get(0));
    return find(sets, body, slots);
  }

  /**
   * After a failure that was to be explained: pairs of the number of an unknown set and an item,
   * whose memberships contradict each other. Empty unless the short clauses of one case show it.
   */
  int[] conflict() {
    return conflict;
  }

  private SetValue.Unknown @Nullable [] find(int[] sets, NnfFormula body, int[] slots) {
    SetValue.Unknown[] unknowns = new SetValue.Unknown[sets.length];
    for (int i = 0; i < sets.length; i++) {
      unknowns[i] = grounder.unknown();
      grounder.sets[sets[i]] = unknowns[i];
    }
    return satisfy(body, slots) ? unknowns : null;
  }

  /** Adds the formula to the problem and finds a model, or else leaves the problem as it was. */
  private boolean satisfy(NnfFormula formula, int[] slots) {
    SatProblem problem = grounder.problem;
    problem.mark();
    grounder.enter();
    if (tuned ? satisfyByCases(formula, slots) : satisfyWhole(formula, slots)) {
      return true;
    }
    problem.retract();
    return false;
  }

  private boolean satisfyByCases(NnfFormula formula, int[] slots) {
    if (formula instanceof NnfFormula.SomeSet some) {
      SetValue shadowed = grounder.sets[some.set];
      grounder.sets[some.set] = grounder.unknown();
      boolean satisfied = satisfy(some.body, slots);
      grounder.sets[some.set] = shadowed;
      return satisfied;
    } else if (formula instanceof Junction.All all && all.pivot != null) {
      NnfFormula pivot = all.pivot;
      return all.emitExcept(pivot, MembershipVariables.TRUE, slots) && satisfy(pivot, slots);
    } else if (formula instanceof Junction.Any any && any.isLarge() && any.cases() <= MAX_CASES) {
      split = true;
      return satisfyOne(any.leaves, slots) || satisfyOne(any.compounds, slots);
    } else if (formula instanceof MatchQuantifier.Some some && grounder.problem.size() == 0) {
      // With nothing else to satisfy, the matches share nothing, and the first may do.
      split = true;
      return some.search.find(slots, match -> satisfy(some.body, match));
    }
    return satisfyWhole(formula, slots);
  }

  private boolean satisfyOne(NnfFormula[] cases, int[] slots) {
    for (NnfFormula formula : cases) {
      if (satisfy(formula, slots)) {
        return true;
      }
    }
    return false;
  }

  private boolean satisfyWhole(NnfFormula formula, int[] slots) {
    SatProblem problem = grounder.problem;
    if (!formula.require(MembershipVariables.TRUE, slots)) {
      return false;
    }
    while (problem.solve()) {
      if (problem.obligations.isEmpty()) {
        return true;
      }
      SetValue[] sets = grounder.sets;
      List<Instance> instances = counterexamples(problem);
      boolean possible = addAll(instances);
      grounder.sets = sets;
      if (instances.isEmpty() || !possible) {
        return possible;
      }
    }
    if (keepConflict && depth == 0 && !split) {
      conflict = ImplicationCycle.in(problem);
    }
    return false;
  }

  /** An obligation, with values of its own set variables for which its body is false. */
  private record Instance(UniversalObligation obligation, SetValue[] sets) {}

  /**
   * Tests the newest obligations first. While one that arose from an instance is broken, its
   * ancestors are left alone: they might only give the same instance again.
   */
  private List<Instance> counterexamples(SatProblem problem) {
    long round = ++rounds;
    boolean wasSplit = split;
    if (++depth == problems.size()) {
      problems.add(new SatProblem(grounder.meter, tuned));
    }
    grounder.problem = problems.get(depth);
    List<Instance> found = new ArrayList<>();
    for (int i = problem.obligations.size() - 1; i >= 0; i--) {
      UniversalObligation obligation = problem.obligations.get(i);
      if (obligation.refutedIn == round || !problem.value(obligation.guard)) {
        continue;
      }
      SetValue[] sets = refute(obligation);
      if (sets != null) {
        found.add(new Instance(obligation, sets));
        for (UniversalObligation broken = obligation; broken != null; broken = broken.parent) {
          broken.refutedIn = round;
        }
      }
    }
    depth--;
    grounder.problem = problem;
    split = wasSplit;
    return found;
  }

  private SetValue @Nullable [] refute(UniversalObligation obligation) {
    NnfFormula.AllSets all = obligation.formula;
    SetValue[] sets = obligation.sets.clone();
    grounder.problem.clear();
    grounder.sets = sets;
    SetValue.Unknown[] found = find(all.sets, all.negatedBody, obligation.slots);
    if (found == null) {
      return null;
    }
    for (int i = 0; i < found.length; i++) {
      sets[all.sets[i]] = new SetValue.Known(found[i].members());
    }
    return sets;
  }

  /** Adds the instances to the problem; false if one of them makes it impossible. */
  private boolean addAll(List<Instance> instances) {
    for (Instance instance : instances) {
      UniversalObligation obligation = instance.obligation;
      grounder.sets = instance.sets;
      grounder.instantiating = obligation;
      grounder.enter();
      boolean possible = obligation.formula.body.require(obligation.guard, obligation.slots);
      grounder.instantiating = null;
      if (!possible && !grounder.imply(MembershipVariables.TRUE, obligation.guard ^ 1)) {
        return false;
      }
    }
    return true;
  }
}
