package graft.internal.semantics.canon;

/**
 * Recognises a step that makes the very changes that an earlier one made to the same {@link
 * BitGraph}, as a symmetric rule does. It knows only steps that change up to four edges and no
 * node, whose changes fit into one word, and it may forget some.
 */
final class DuplicateSteps {
  private static final int SLOT_BITS = 8;
  private static final int MOST = 4;

  private final long[] keys = new long[1 << SLOT_BITS];
  private final long[] epochs = new long[1 << SLOT_BITS];
  private final long[] changes = new long[MOST];
  private long epoch = 1;
  private int count;

  void forget() {
    epoch++;
    ignoreStep();
  }

  void startStep() {
    count = 0;
  }

  /** The present step is not one of those that can be recognised. */
  void ignoreStep() {
    count = MOST + 1;
  }

  void toggled(int layer, int source, int target) {
    if (count < MOST) {
      changes[count++] = 1L << 15 | (long) layer << 12 | (long) source << 6 | target;
    } else {
      ignoreStep();
    }
  }

  /** Whether the step since {@link #startStep} is known. It is from now on. */
  boolean isDuplicate() {
    if (count > MOST) {
      return false;
    }
    Sorting.sort(changes, 0, count);
    long key = 0;
    for (int i = 0; i < count; i++) {
      key = key << 16 | changes[i];
    }
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> -SLOT_BITS);
    boolean known = keys[slot] == key && epochs[slot] == epoch;
    keys[slot] = key;
    epochs[slot] = epoch;
    return known;
  }
}
