package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's A: a match of the right side of {@code r} in H satisfies {@code A.of(r, c)} exactly
 * when H satisfies the constraint {@code c}.
 *
 * <p>An instance is A′ for one morphism p: P ↪ P′, and turns each quantifier into a disjunction
 * over its {@link Overlaps}. A named constraint is unfolded only if the rule can affect it.
 */
public final class A extends ConditionPass {
  private final RuleFootprint footprint;
  private final int[] image;
  private final ContextGraph scope;
  private final int setOffset;
  private final int setDepth;

  private A(
      RuleFootprint footprint,
      int[] image,
      ContextGraph scope,
      int setOffset,
      int setDepth,
      SizeMeter work) {
    super(work);
    this.footprint = footprint;
    this.image = image;
    this.scope = scope;
    this.setOffset = setOffset;
    this.setDepth = setDepth;
  }

  public static Condition of(Rule rule, Condition constraint) {
    return of(rule, constraint, SizeLimits.standard());
  }

  public static Condition of(Rule rule, Condition constraint, SizeLimits limits) {
    SizeMeter work = new SizeMeter(limits);
    return over(ContextGraph.of(rule.right()), constraint, new RuleFootprint(rule, work), work);
  }

  static Condition over(
      ContextGraph scope, Condition constraint, RuleFootprint footprint, SizeMeter work) {
    return new A(footprint, new int[0], scope, 0, 0, work).apply(constraint);
  }

  /** The body of a named constraint, shifted to a use under this many set quantifiers. */
  static Condition unfold(
      Condition.ConstraintRef use,
      ContextGraph scope,
      int setDepth,
      RuleFootprint footprint,
      SizeMeter work) {
    int[] image = new int[use.constraint().context().width()];
    for (int i = 0; i < use.arguments().size(); i++) {
      image[Slot.node(i)] = use.arguments().get(i);
    }
    return new A(footprint, image, scope, setDepth, setDepth, work).apply(use.constraint().body());
  }

  @Override
  protected Condition rewrite(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      return shift(exists);
    } else if (condition instanceof Condition.ExistsSet exists) {
      A inner = new A(footprint, image, scope, setOffset, setDepth + 1, work);
      return existsSet(exists, setDepth, inner.apply(exists.body()));
    } else if (!AtomTransforms.isAtom(condition)) {
      return rewriteChildren(condition);
    }
    Condition atom = AtomTransforms.renamed(condition, slot -> image[slot], setOffset, work);
    return atom instanceof Condition.ConstraintRef use && footprint.affects(condition)
        ? unfold(use, scope, setDepth, footprint, work)
        : AtomTransforms.reduced(atom, scope);
  }

  private Condition shift(Condition.Exists exists) {
    List<Condition> cases = new ArrayList<>();
    for (Overlaps.Overlap overlap : Overlaps.of(exists.pattern(), image, scope, work)) {
      ContextGraph wider = scope.with(overlap.remainder());
      A inner = new A(footprint, overlap.image(), wider, setOffset, setDepth, work);
      Condition rest = Conditions.exists(overlap.remainder(), inner.apply(exists.body()));
      cases.add(Conditions.and(overlap.tests(), rest));
    }
    return Conditions.or(cases);
  }
}
