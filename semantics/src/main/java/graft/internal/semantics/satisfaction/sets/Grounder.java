package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.limit.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state that the {@link NnfFormula}s of one quantifier share while they are turned into
 * clauses: the problem that receives them, and the values of the set variables in scope.
 */
final class Grounder {
  final Meter meter;

  /** The literals of the clauses that are being built, the innermost last. */
  final IntStack pending = new IntStack();

  SatProblem problem;

  /** By the number of the set variable. */
  SetValue[] sets = new SetValue[0];

  /** The obligation of which an instance is being grounded. */
  @Nullable UniversalObligation instantiating;

  /** Names the present binding of items and sets. What a formula remembers holds within one. */
  long scope;

  private long scopes;
  private int unknowns;

  Grounder(Meter meter, SatProblem problem) {
    this.meter = meter;
    this.problem = problem;
  }

  /** Starts afresh, also after an exception. */
  void reset(SatProblem outermost) {
    problem = outermost;
    problem.clear();
    pending.clear();
    instantiating = null;
    unknowns = 0;
    enter();
  }

  /** Opens a new scope, and returns the one that it replaces. */
  long enter() {
    long outer = scope;
    scope = ++scopes;
    return outer;
  }

  /** Makes room for a set variable, at compile time. */
  void declare(int set) {
    if (set >= sets.length) {
      sets = Arrays.copyOf(sets, set + 1);
    }
  }

  /** A new set for the present problem to find. */
  SetValue.Unknown unknown() {
    unknowns = (unknowns + 1) & Integer.MAX_VALUE;
    return new SetValue.Unknown(problem, unknowns);
  }

  /** Adds a literal to the pending clause, and tells whether that makes the clause true. */
  boolean offer(int literal) {
    if (literal > MembershipVariables.FALSE) {
      pending.push(literal);
    }
    return literal == MembershipVariables.TRUE;
  }

  /** Takes the pending clause off, and has the guard imply it; false if it is empty. */
  boolean close(int from, int guard, boolean satisfied) {
    boolean possible = satisfied || pending.size() > from;
    if (possible && !satisfied) {
      offer(guard ^ 1);
      problem.clauses.add(pending, from);
    }
    pending.truncate(from);
    return possible;
  }

  /** Has the guard imply the literal; false if that is the constant false. */
  boolean imply(int guard, int literal) {
    if (literal > MembershipVariables.FALSE) {
      problem.clauses.add(guard == MembershipVariables.TRUE ? literal : guard ^ 1, literal);
    }
    return literal != MembershipVariables.FALSE;
  }
}
