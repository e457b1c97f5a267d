package graft.internal.semantics.satisfaction.sat;

import graft.internal.semantics.collect.IntStack;

/** A formula in CNF. Variable v, counted from 1, has the literals 2v and, negated, 2v + 1. */
public final class Clauses {
  /** Two literals for each short clause; a unit clause has its literal twice. */
  public final IntStack pairs = new IntStack();

  /** The clauses of three or more literals, each as its length and then the literals. */
  public final IntStack wide = new IntStack();

  /** Adds a clause of two literals, which may be the same. */
  public void add(int first, int second) {
    if (first != (second ^ 1)) {
      pairs.push(first);
      pairs.push(second);
    }
  }

  /** Adds the clause of the literals from an index on, of which there is at least one. */
  public void add(IntStack literals, int from) {
    int length = literals.size() - from;
    if (length <= 2) {
      add(literals.get(from), literals.get(from + length - 1));
      return;
    }
    wide.push(length);
    for (int i = from; i < literals.size(); i++) {
      wide.push(literals.get(i));
    }
  }
}
