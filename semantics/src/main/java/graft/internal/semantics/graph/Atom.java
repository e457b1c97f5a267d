package graft.internal.semantics.graph;

/** One element of a label. Integers sort before strings. */
public sealed interface Atom extends Comparable<Atom> {
  /** A 64-bit integer. */
  record Int(long value) implements Atom {}

  /**
   * A Unicode string. It holds no half of a surrogate pair, so joining two adds their lengths, as
   * the calculus and the solver assume. Whatever takes input must refuse such a half first.
   */
  record Text(String value) implements Atom {
    public Text {
      String fault = Surrogates.fault(value);
      if (fault != null) {
        throw new IllegalArgumentException(fault);
      }
    }
  }

  @Override
  default int compareTo(Atom other) {
    if (this instanceof Int mine) {
      return other instanceof Int theirs ? Long.compare(mine.value(), theirs.value()) : -1;
    }
    return other instanceof Text theirs ? ((Text) this).value().compareTo(theirs.value()) : 1;
  }
}
