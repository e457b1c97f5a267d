package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import org.jspecify.annotations.Nullable;

/**
 * The label, mark and root flag that are written on a node or edge of a pattern, as in {@code (v:1
 * #red)}. A part that is not written is null. A condition or the left side of a rule tests the
 * written parts and accepts anything for the others; a right side sets them and keeps the others.
 *
 * <p>On a {@link PackedLabel} p, the test is {@code (p & mask()) == bits()} and the update is
 * {@code p & ~mask() | bits()}.
 */
public record LabelSpec(@Nullable Label label, @Nullable Mark mark, @Nullable Boolean root) {
  public static final LabelSpec ANY = new LabelSpec(null, null, null);

  public static LabelSpec of(Label label) {
    return new LabelSpec(label, null, null);
  }

  public boolean isAny() {
    return label == null && mark == null && root == null;
  }

  /** The bits of a {@link PackedLabel} that hold the written parts. */
  public long mask() {
    return (label != null ? PackedLabel.LABEL_BITS : 0)
        | (mark != null ? PackedLabel.MARK_BITS : 0)
        | (root != null ? PackedLabel.ROOT_BIT : 0);
  }

  /** The value of the bits under {@link #mask}; also the packed label of a created item. */
  public long bits() {
    return PackedLabel.of(
        label != null ? label : Label.BLANK,
        mark != null ? mark : Mark.UNMARKED,
        root != null && root);
  }

  public boolean admits(long packed) {
    return PackedLabel.fits(packed, mask(), bits());
  }
}
