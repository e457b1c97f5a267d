package graft.internal.contracts.inputs;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A place in the order of the inputs: the choices that lead to a graph, compared as words in a
 * dictionary are. So a position comes before all that extend it.
 */
public final class InputPosition implements Comparable<InputPosition>, Serializable {
  public static final InputPosition FIRST = new InputPosition();
  public static final InputPosition END = new InputPosition(Integer.MAX_VALUE);

  private static final long serialVersionUID = 1;

  private final int[] choices;

  public InputPosition(int... choices) {
    this.choices = choices;
  }

  public int length() {
    return choices.length;
  }

  /** The choices that a position leaves open are the first ones. */
  public int choice(int level) {
    return level < choices.length ? choices[level] : 0;
  }

  /** The choices, and then one more. */
  public int[] with(int last) {
    int[] longer = Arrays.copyOf(choices, choices.length + 1);
    longer[choices.length] = last;
    return longer;
  }

  /** The first position after all that share so many choices with this one. */
  public InputPosition after(int shared) {
    int[] next = Arrays.copyOf(choices, shared);
    next[shared - 1]++;
    return new InputPosition(next);
  }

  public InputPosition next() {
    return after(choices.length);
  }

  @Override
  public int compareTo(InputPosition other) {
    return Arrays.compare(choices, other.choices);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof InputPosition position && compareTo(position) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(choices);
  }

  public void write(Encoder out) {
    out.ints(choices, choices.length);
  }

  public static InputPosition read(Decoder in) {
    return new InputPosition(in.ints());
  }
}
