package graft.internal.contracts.wlp;

import graft.internal.semantics.condition.Look;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks as partial descriptions of an item, each of up to three parts: label, mark and root. */
final class Looks {
  /** What a created item looks like where the rule says nothing. */
  static final Look PLAIN = new Look(Label.BLANK, Mark.UNMARKED, false);

  private Looks() {}

  static Look withoutLabel(Look look) {
    return new Look(null, look.mark(), look.root());
  }

  /** No item has both looks. */
  static boolean conflict(Look one, Look other) {
    return differ(one.label(), other.label())
        || differ(one.mark(), other.mark())
        || differ(one.root(), other.root());
  }

  /** The parts of {@code top}, and those of {@code base} where it has none. */
  static Look over(Look top, Look base) {
    return new Look(
        top.label() != null ? top.label() : base.label(),
        top.mark() != null ? top.mark() : base.mark(),
        top.root() != null ? top.root() : base.root());
  }

  /** The parts of {@code wanted} that {@code known} does not guarantee. */
  static Look beyond(Look wanted, Look known) {
    return new Look(
        Objects.equals(wanted.label(), known.label()) ? null : wanted.label(),
        wanted.mark() == known.mark() ? null : wanted.mark(),
        Objects.equals(wanted.root(), known.root()) ? null : wanted.root());
  }

  private static boolean differ(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }
}
