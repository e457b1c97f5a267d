package graft.internal.semantics.graph;

/**
 * Operations on packed labels. A packed label is one {@code long} that holds all that a node or an
 * edge carries: its {@link Label}, its {@link Mark} and its root flag. So any test of those is one
 * mask and one comparison, and two packed labels are equal exactly when all three parts are.
 *
 * <pre>
 * | 59 bits: the integer, or the label's number | is integer | root | 3 bits: mark |
 * </pre>
 *
 * <p>A label that is one integer of at most 59 bits is stored inline. Any other has a number in the
 * {@link LabelTable}, which is valid while a {@link LabelScope} holds the label. Numbers depend on
 * the order of first use, so whatever must repeat between runs uses {@link #compare} or {@link
 * #stableHash}.
 */
public final class PackedLabel {
  /** The blank label, unmarked and not a root. */
  public static final long BLANK = 0;

  /** Stands for no item; no mark has these bits. */
  public static final long ABSENT = 7;

  public static final long MARK_BITS = 7;
  public static final long ROOT_BIT = 8;
  public static final long LABEL_BITS = ~15L;

  private static final long INLINE_BIT = 16;
  private static final int SHIFT = 5;
  private static final Mark[] MARKS = Mark.values();

  private PackedLabel() {}

  public static long of(Label label, Mark mark, boolean root) {
    return of(label) | mark.ordinal() | (root ? ROOT_BIT : 0);
  }

  public static long of(Label label) {
    return label.isBlank() ? BLANK : of(label, LabelScope.current());
  }

  static long of(Label label, LabelScope scope) {
    return label.isInteger() && fitsInline(label.integer())
        ? ofInteger(label.integer())
        : scope.number(label) << SHIFT;
  }

  /** Whether the integer has at most 59 bits. */
  public static boolean fitsInline(long value) {
    return value << SHIFT >> SHIFT == value;
  }

  /** Allocates nothing unless the value needs more than 59 bits. */
  public static long ofInteger(long value) {
    return fitsInline(value) ? value << SHIFT | INLINE_BIT : of(Label.of(value));
  }

  /** Whether the label is one integer of at most 59 bits, which {@link #inlineInteger} gives. */
  public static boolean isInline(long packed) {
    return (packed & INLINE_BIT) != 0;
  }

  public static long inlineInteger(long packed) {
    return packed >> SHIFT;
  }

  public static Label label(long packed) {
    if (isInline(packed)) {
      return Label.of(inlineInteger(packed));
    }
    return number(packed) == 0 ? Label.BLANK : LabelTable.entry(number(packed)).label;
  }

  /** The label's number in the table; 0 for a label that is not there. */
  static long number(long packed) {
    return isInline(packed) ? 0 : packed >> SHIFT;
  }

  public static Mark mark(long packed) {
    return MARKS[(int) (packed & MARK_BITS)];
  }

  public static boolean isRoot(long packed) {
    return (packed & ROOT_BIT) != 0;
  }

  /** Whether there is an item, and its packed label has the given bits under the mask. */
  public static boolean fits(long packed, long mask, long bits) {
    return (packed & mask) == bits && packed != ABSENT;
  }

  /** A total order by value: label first, then flags. */
  public static int compare(long a, long b) {
    if (((a ^ b) & LABEL_BITS) == 0 || isInline(a & b)) {
      return Long.compare(a, b);
    }
    return label(a).compareTo(label(b));
  }

  /** A hash that is the same in every process. */
  public static long stableHash(long packed) {
    return isInline(packed)
        ? packed
        : (long) label(packed).hashCode() << SHIFT | packed & ~LABEL_BITS;
  }
}
