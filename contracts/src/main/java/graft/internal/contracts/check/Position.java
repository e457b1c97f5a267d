package graft.internal.contracts.check;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A place in the order of the inputs: the choices that lead to a graph, compared as words in a
 * dictionary are. So a position comes before all that extend it.
 */
final class Position implements Comparable<Position>, Serializable {
  static final Position FIRST = new Position();
  static final Position END = new Position(Integer.MAX_VALUE);

  private static final long serialVersionUID = 1;

  private final int[] choices;

  Position(int... choices) {
    this.choices = choices;
  }

  int length() {
    return choices.length;
  }

  /** The choices that a position leaves open are the first ones. */
  int choice(int level) {
    return level < choices.length ? choices[level] : 0;
  }

  /** The choices, and then one more. */
  int[] with(int last) {
    int[] longer = Arrays.copyOf(choices, choices.length + 1);
    longer[choices.length] = last;
    return longer;
  }

  /** The first position after all that share so many choices with this one. */
  Position after(int shared) {
    int[] next = Arrays.copyOf(choices, shared);
    next[shared - 1]++;
    return new Position(next);
  }

  Position next() {
    return after(choices.length);
  }

  @Override
  public int compareTo(Position other) {
    return Arrays.compare(choices, other.choices);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Position position && compareTo(position) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(choices);
  }

  void write(Encoder out) {
    out.ints(choices, choices.length);
  }

  static Position read(Decoder in) {
    return new Position(in.ints());
  }
}
