package graft.internal.contracts.wlp;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Slot;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces each use of a named constraint, or of an {@code mso} block, by its body. The items of a
 * body may coincide with those bound around the use, so its quantifiers become disjunctions over
 * their {@link Overlaps}, as in {@link A}. The result has no locations.
 */
public final class Unfolding extends Pass {
  private final int[] image;
  private final Scope scope;
  private final int setOffset;
  private final int setDepth;

  private Unfolding(int[] image, Scope scope, int setOffset, int setDepth, Work work) {
    super(work);
    this.image = image;
    this.scope = scope;
    this.setOffset = setOffset;
    this.setDepth = setDepth;
  }

  public static Condition of(Condition constraint, Limits limits) {
    return new Unfolding(new int[0], Scope.EMPTY, 0, 0, new Work(limits)).apply(constraint);
  }

  @Override
  Condition rewrite(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      List<Condition> cases = new ArrayList<>();
      for (Overlaps.Overlap overlap : Overlaps.of(exists.pattern(), image, scope, work)) {
        Scope wider = scope.with(overlap.remainder());
        Condition body =
            new Unfolding(overlap.image(), wider, setOffset, setDepth, work).apply(exists.body());
        cases.add(Conditions.and(overlap.tests(), Conditions.exists(overlap.remainder(), body)));
      }
      return Conditions.or(cases);
    } else if (condition instanceof Condition.ExistsSet exists) {
      Unfolding inner = new Unfolding(image, scope, setOffset, setDepth + 1, work);
      return existsSet(exists, setDepth, inner.apply(exists.body()));
    } else if (condition instanceof Condition.Use use) {
      int[] arguments = new int[use.constraint().context().width()];
      for (int i = 0; i < use.arguments().size(); i++) {
        arguments[Slot.node(i)] = image[use.arguments().get(i)];
      }
      return new Unfolding(arguments, scope, setDepth, setDepth, work)
          .apply(use.constraint().body());
    }
    return Atoms.isAtom(condition)
        ? Atoms.reduced(Atoms.renamed(condition, slot -> image[slot], setOffset, work), scope)
        : rewriteChildren(condition);
  }
}
