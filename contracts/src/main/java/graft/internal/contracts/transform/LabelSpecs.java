package graft.internal.contracts.transform;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Label specs as partial descriptions of an item, in three parts: label, mark and root. */
public final class LabelSpecs {
  /** What a created item has where the rule says nothing. */
  public static final LabelSpec PLAIN = new LabelSpec(Label.BLANK, Mark.UNMARKED, false);

  private LabelSpecs() {}

  public static LabelSpec withoutLabel(LabelSpec spec) {
    return new LabelSpec(null, spec.mark(), spec.root());
  }

  /** No item meets both specs. */
  public static boolean conflict(LabelSpec one, LabelSpec other) {
    return differ(one.label(), other.label())
        || differ(one.mark(), other.mark())
        || differ(one.root(), other.root());
  }

  /** The parts of {@code top}, and those of {@code base} where it has none. */
  public static LabelSpec over(LabelSpec top, LabelSpec base) {
    return new LabelSpec(
        top.label() != null ? top.label() : base.label(),
        top.mark() != null ? top.mark() : base.mark(),
        top.root() != null ? top.root() : base.root());
  }

  /** The parts of {@code wanted} that {@code known} does not guarantee. */
  public static LabelSpec beyond(LabelSpec wanted, LabelSpec known) {
    return new LabelSpec(
        Objects.equals(wanted.label(), known.label()) ? null : wanted.label(),
        wanted.mark() == known.mark() ? null : wanted.mark(),
        Objects.equals(wanted.root(), known.root()) ? null : wanted.root());
  }

  /** What is left of the atom, given this much of its item. */
  public static Condition reduce(Condition.HasLabel atom, LabelSpec known) {
    if (conflict(atom.spec(), known)) {
      return Condition.FALSE;
    }
    LabelSpec open = beyond(atom.spec(), known);
    return open.isAny() ? Condition.TRUE : new Condition.HasLabel(atom.item(), open);
  }

  private static boolean differ(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }
}
