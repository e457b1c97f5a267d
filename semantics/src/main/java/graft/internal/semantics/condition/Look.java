package graft.internal.semantics.condition;

import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Paint;
import org.jspecify.annotations.Nullable;

/**
 * What is written on a pattern item. A left side or a condition tests the parts that are present; a
 * right side sets them.
 */
public record Look(@Nullable Label label, @Nullable Mark mark, @Nullable Boolean root) {
  public static final Look ANY = new Look(null, null, null);

  public static Look of(Label label) {
    return new Look(label, null, null);
  }

  public boolean isAny() {
    return label == null && mark == null && root == null;
  }

  /** The bits of a {@link Paint} that this look speaks of. */
  public long mask() {
    return (label != null ? Paint.LABEL_BITS : 0)
        | (mark != null ? Paint.MARK_BITS : 0)
        | (root != null ? Paint.ROOT_BIT : 0);
  }

  /** The value of the bits under {@link #mask}; also the paint of a new item with this look. */
  public long bits() {
    return Paint.of(
        label != null ? label : Label.BLANK,
        mark != null ? mark : Mark.UNMARKED,
        root != null && root);
  }

  public boolean admits(long paint) {
    return Paint.fits(paint, mask(), bits());
  }
}
