package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.eval.CompiledCondition;

/**
 * A condition in negation normal form, compiled for grounding. Nothing is negated but atoms, so a
 * literal need only imply the subformula that it stands for (Plaisted and Greenbaum 1986), and an
 * existential set quantifier is just a new set of unknowns wherever it stands.
 *
 * <p>Formulas are shared, and each remembers its last grounding, so a DAG is not unfolded.
 */
abstract class NnfFormula {
  final Grounder grounder;

  private long literalScope;
  private int literal;
  private long requiredScope;
  private int requiredGuard;
  private boolean possible;

  NnfFormula(Grounder grounder) {
    this.grounder = grounder;
  }

  /**
   * Adds clauses by which the guard, a literal or the constant true, implies this formula. If the
   * formula turns out to be false whatever the unknowns are, it may return false instead.
   */
  abstract boolean emit(int guard, int[] slots);

  /** {@link #emit}, unless that has just been done. */
  final boolean require(int guard, int[] slots) {
    if (requiredScope != grounder.scope || requiredGuard != guard) {
      grounder.meter.tick();
      possible = emit(guard, slots);
      requiredScope = grounder.scope;
      requiredGuard = guard;
    }
    return possible;
  }

  /** A literal or constant that implies this formula, and can be true whenever the formula is. */
  int literal(int[] slots) {
    if (literalScope != grounder.scope) {
      literal = define(slots);
      literalScope = grounder.scope;
    }
    return literal;
  }

  /** Adds this formula to the pending clause, and tells whether that makes the clause true. */
  boolean offer(int[] slots) {
    return grounder.offer(literal(slots));
  }

  /** Whether its atoms alone show that it is false. */
  boolean excluded(int[] slots) {
    return false;
  }

  /** Into how many cases {@link SetSolver} would split it; at most one more than it allows. */
  int cases() {
    return 1;
  }

  /** Whether it has a quantifier over matches or sets that can give many clauses. */
  abstract boolean isLarge();

  int define(int[] slots) {
    if (excluded(slots)) {
      return MembershipVariables.FALSE;
    }
    SatProblem problem = grounder.problem;
    long before = problem.size();
    int name = problem.variables.fresh();
    if (!require(name, slots)) {
      return MembershipVariables.FALSE;
    } else if (problem.size() == before) {
      return MembershipVariables.TRUE;
    }
    IntStack pairs = problem.clauses.pairs;
    if (problem.size() == before + 2) {
      // All that was added is one short clause. If it is "name implies x", then x needs no name.
      int first = pairs.get(pairs.size() - 2);
      int second = pairs.get(pairs.size() - 1);
      if ((first == (name ^ 1)) != (second == (name ^ 1))) {
        pairs.truncate(pairs.size() - 2);
        return first == (name ^ 1) ? second : first;
      }
    }
    return name;
  }

  /** A formula whose literal needs no clauses. */
  abstract static class Leaf extends NnfFormula {
    Leaf(Grounder grounder) {
      super(grounder);
    }

    @Override
    final boolean emit(int guard, int[] slots) {
      return grounder.imply(guard, literal(slots));
    }

    @Override
    final boolean isLarge() {
      return false;
    }
  }

  /** A condition without free set variables, or its negation, which the evaluator decides. */
  static final class Decided extends Leaf {
    private final CompiledCondition check;
    private final boolean positive;

    Decided(Grounder grounder, CompiledCondition check, boolean positive) {
      super(grounder);
      this.check = check;
      this.positive = positive;
    }

    @Override
    int define(int[] slots) {
      return check.holds(slots) == positive ? MembershipVariables.TRUE : MembershipVariables.FALSE;
    }
  }

  /** {@code item in set}, or its negation. */
  static final class Member extends Leaf {
    private final int slot;
    private final int set;
    private final int sign;

    Member(Grounder grounder, Condition.Member member, boolean positive) {
      super(grounder);
      slot = member.item();
      set = member.set();
      sign = positive ? 0 : 1;
    }

    @Override
    int literal(int[] slots) {
      return grounder.sets[set].literal(slots[slot], grounder.problem) ^ sign;
    }
  }

  /** {@code exists} over one set. */
  static final class SomeSet extends NnfFormula {
    final int set;
    final NnfFormula body;
    private final int cases;
    private final boolean large;

    SomeSet(Grounder grounder, int set, NnfFormula body) {
      super(grounder);
      this.set = set;
      this.body = body;
      cases = body.cases();
      large = body.isLarge();
    }

    @Override
    boolean emit(int guard, int[] slots) {
      SetValue shadowed = grounder.sets[set];
      grounder.sets[set] = grounder.unknown();
      long outer = grounder.enter();
      boolean result = body.require(guard, slots);
      grounder.scope = outer;
      grounder.sets[set] = shadowed;
      return result;
    }

    @Override
    int cases() {
      return cases;
    }

    @Override
    boolean isLarge() {
      return large;
    }
  }

  /** {@code forall} over some sets, which is left to refinement. */
  static final class AllSets extends NnfFormula {
    final int[] sets;
    final NnfFormula body;
    final NnfFormula negatedBody;

    AllSets(Grounder grounder, int[] sets, NnfFormula body, NnfFormula negatedBody) {
      super(grounder);
      this.sets = sets;
      this.body = body;
      this.negatedBody = negatedBody;
    }

    @Override
    boolean emit(int guard, int[] slots) {
      grounder.problem.obligations.add(
          new UniversalObligation(guard, this, slots, grounder.sets, grounder.instantiating));
      return true;
    }

    @Override
    boolean isLarge() {
      return true;
    }
  }
}
