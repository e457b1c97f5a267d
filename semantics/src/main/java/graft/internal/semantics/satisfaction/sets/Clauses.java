package graft.internal.semantics.satisfaction.sets;

/** A conjunction of clauses over the literals of {@link Variables}, without constants. */
final class Clauses {
  /** Two literals for each short clause; a unit clause has its literal twice. */
  final Ints pairs = new Ints();

  /** The clauses of three or more literals, each as its length and then the literals. */
  final Ints wide = new Ints();

  /** Adds a clause of two literals, which may be the same. */
  void add(int first, int second) {
    if (first != (second ^ 1)) {
      pairs.push(first);
      pairs.push(second);
    }
  }

  /** Adds the clause of the literals from an index on, of which there is at least one. */
  void add(Ints literals, int from) {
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
