package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import org.jspecify.annotations.Nullable;

/**
 * What is written on a pattern item. A left side or a condition tests the parts that are present; a
 * right side sets them.
 */
public record LabelSpec(@Nullable Label label, @Nullable Mark mark, @Nullable Boolean root) {
  public static final LabelSpec ANY = new LabelSpec(null, null, null);

  public static LabelSpec of(Label label) {
    return new LabelSpec(label, null, null);
  }

  public boolean isAny() {
    return label == null && mark == null && root == null;
  }

  /** The bits of a {@link PackedLabel} that this look speaks of. */
  public long mask() {
    return (label != null ? PackedLabel.LABEL_BITS : 0)
        | (mark != null ? PackedLabel.MARK_BITS : 0)
        | (root != null ? PackedLabel.ROOT_BIT : 0);
  }

  /** The value of the bits under {@link #mask}; also the paint of a new item with this look. */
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
