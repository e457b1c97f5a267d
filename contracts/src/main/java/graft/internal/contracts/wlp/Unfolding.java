package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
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
public final class Unfolding extends ConditionPass {
  private final int[] image;
  private final ContextGraph scope;
  private final int setOffset;
  private final int setDepth;

  private Unfolding(int[] image, ContextGraph scope, int setOffset, int setDepth, SizeMeter work) {
    super(work);
    this.image = image;
    this.scope = scope;
    this.setOffset = setOffset;
    this.setDepth = setDepth;
  }

  public static Condition of(Condition constraint, SizeLimits limits) {
    return new Unfolding(new int[0], ContextGraph.EMPTY, 0, 0, new SizeMeter(limits))
        .apply(constraint);
  }

  @Override
  protected Condition rewrite(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      List<Condition> cases = new ArrayList<>();
      for (Overlaps.Overlap overlap : Overlaps.of(exists.pattern(), image, scope, work)) {
        ContextGraph wider = scope.with(overlap.remainder());
        Condition body =
            new Unfolding(overlap.image(), wider, setOffset, setDepth, work).apply(exists.body());
        cases.add(Conditions.and(overlap.tests(), Conditions.exists(overlap.remainder(), body)));
      }
      return Conditions.or(cases);
    } else if (condition instanceof Condition.ExistsSet exists) {
      Unfolding inner = new Unfolding(image, scope, setOffset, setDepth + 1, work);
      return existsSet(exists, setDepth, inner.apply(exists.body()));
    } else if (condition instanceof Condition.ConstraintRef use) {
      int[] arguments = new int[use.constraint().context().width()];
      for (int i = 0; i < use.arguments().size(); i++) {
        arguments[Slot.node(i)] = image[use.arguments().get(i)];
      }
      return new Unfolding(arguments, scope, setDepth, setDepth, work)
          .apply(use.constraint().body());
    }
    return AtomTransforms.isAtom(condition)
        ? AtomTransforms.reduced(
            AtomTransforms.renamed(condition, slot -> image[slot], setOffset, work), scope)
        : rewriteChildren(condition);
  }
}
