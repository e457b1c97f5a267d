package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.satisfaction.sat.BoundedBacktracking;
import graft.internal.semantics.satisfaction.sat.Clauses;
import graft.internal.semantics.satisfaction.sat.Sat4j;
import graft.internal.semantics.satisfaction.sat.TwoSat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A propositional problem that can grow and be cut back: clauses, and obligations that stand for
 * universal set quantifiers. {@link #solve} sees only the clauses, and tries the cheapest method
 * first.
 */
final class SatProblem {
  final MembershipVariables variables = new MembershipVariables();
  final Clauses clauses = new Clauses();
  final List<UniversalObligation> obligations = new ArrayList<>();
  final TwoSat twoSat;

  private final BoundedBacktracking backtracking;
  private final Meter meter;
  private final boolean tuned;
  private final IntStack marks = new IntStack();
  private @Nullable Sat4j sat4j;

  SatProblem(Meter meter, boolean tuned) {
    this.meter = meter;
    this.tuned = tuned;
    twoSat = new TwoSat(meter);
    backtracking = new BoundedBacktracking(twoSat, meter);
  }

  void clear() {
    marks.clear();
    truncate(1, 0, 0, 0);
  }

  /** Rises with each clause and obligation: by two for a short clause, by more for any other. */
  long size() {
    return clauses.pairs.size() + (long) clauses.wide.size() + 3L * obligations.size();
  }

  /** Remembers the present state for {@link #retract}. Nests. */
  void mark() {
    marks.push(obligations.size());
    marks.push(clauses.wide.size());
    marks.push(clauses.pairs.size());
    marks.push(variables.count());
  }

  void retract() {
    truncate(marks.pop(), marks.pop(), marks.pop(), marks.pop());
  }

  boolean solve() {
    if (sat4j == null && tuned) {
      if (!twoSat.solve(clauses.pairs, variables.count())) {
        return false;
      }
      BoundedBacktracking.Result result = backtracking.solve(clauses, variables.count());
      if (result != BoundedBacktracking.Result.GAVE_UP) {
        return result == BoundedBacktracking.Result.SATISFIABLE;
      }
    }
    if (sat4j == null) {
      sat4j = new Sat4j(meter);
    }
    return sat4j.solve(clauses, variables.count());
  }

  /** After {@link #solve} has failed: whether {@link #twoSat} shows why. */
  boolean shortClausesClash() {
    return sat4j == null
        ? twoSat.contradictory() >= 0
        : !twoSat.solve(clauses.pairs, variables.count());
  }

  /** The value of a literal in the model that was found. */
  boolean value(int literal) {
    if (literal <= MembershipVariables.FALSE) {
      return literal == MembershipVariables.TRUE;
    }
    return sat4j != null ? sat4j.value(literal) : backtracking.value(literal);
  }

  private void truncate(int variableCount, int pairs, int wide, int obligationCount) {
    sat4j = null;
    variables.truncate(variableCount);
    clauses.pairs.truncate(pairs);
    clauses.wide.truncate(wide);
    while (obligations.size() > obligationCount) {
      obligations.remove(obligations.size() - 1);
    }
  }
}
