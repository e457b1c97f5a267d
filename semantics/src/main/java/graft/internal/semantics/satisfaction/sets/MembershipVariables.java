package graft.internal.semantics.satisfaction.sets;

import java.util.Arrays;

/**
 * The Boolean variables of one problem. "This item is in that set" gets one when it is first asked
 * for, so a condition that reads a few items costs little on a large graph.
 *
 * <p>Variable v has the literals 2v and, negated, 2v + 1. Variable 0 is the constant true.
 */
final class MembershipVariables {
  static final int TRUE = 0;
  static final int FALSE = 1;

  /** The set of a variable that stands for a subformula. */
  static final int NO_SET = -1;

  private static final int SHORTCUT_SETS = 8;
  private static final int SHORTCUTS_FROM = 1 << 12;

  /** In a large problem, the literals of the first sets by item: one cache miss, and not three. */
  private final int[][] shortcuts = new int[SHORTCUT_SETS][0];

  private int[] buckets = new int[16];
  private int[] next = new int[16];
  private int[] sets = new int[16];
  private int[] items = new int[16];
  private int count = 1;

  /** How many there are, the constant included. */
  int count() {
    return count;
  }

  int set(int variable) {
    return variable == 0 ? NO_SET : sets[variable];
  }

  int item(int variable) {
    return items[variable];
  }

  /** A literal that means nothing yet. */
  int fresh() {
    return add(NO_SET, count);
  }

  /** The literal for a membership. */
  int member(int set, int item) {
    if (hasShortcut(set, item) && shortcuts[set][item] != 0) {
      return shortcuts[set][item];
    }
    int variable = find(set, item);
    int literal = variable != 0 ? 2 * variable : add(set, item);
    if (count > SHORTCUTS_FROM && set < SHORTCUT_SETS) {
      if (!hasShortcut(set, item)) {
        shortcuts[set] = Arrays.copyOf(shortcuts[set], item + item / 2 + 1);
      }
      shortcuts[set][item] = literal;
    }
    return literal;
  }

  /** The variable for a membership, or 0 if it has none. */
  int find(int set, int item) {
    int variable = buckets[bucket(set, item)];
    while (variable != 0 && (items[variable] != item || sets[variable] != set)) {
      variable = next[variable];
    }
    return variable;
  }

  /** Forgets the newest variables. */
  void truncate(int newCount) {
    while (count > newCount) {
      count--;
      buckets[bucket(sets[count], items[count])] = next[count];
      if (hasShortcut(sets[count], items[count])) {
        shortcuts[sets[count]][items[count]] = 0;
      }
    }
  }

  private boolean hasShortcut(int set, int item) {
    return set >= 0 && set < SHORTCUT_SETS && item < shortcuts[set].length;
  }

  private int add(int set, int item) {
    if (count == buckets.length) {
      grow();
    }
    sets[count] = set;
    items[count] = item;
    link(count);
    return 2 * count++;
  }

  private void grow() {
    if (count >= 1 << 29) {
      throw new OutOfMemoryError("the formula has more variables than an array holds");
    }
    buckets = new int[2 * count];
    next = new int[2 * count];
    sets = Arrays.copyOf(sets, 2 * count);
    items = Arrays.copyOf(items, 2 * count);
    for (int variable = 1; variable < count; variable++) {
      link(variable);
    }
  }

  private void link(int variable) {
    int bucket = bucket(sets[variable], items[variable]);
    next[variable] = buckets[bucket];
    buckets[bucket] = variable;
  }

  private int bucket(int set, int item) {
    return (item + set * 0x9E3779B9) & (buckets.length - 1);
  }
}
