package graft.internal.contracts.wlp;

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
public final class A extends Pass {
  private final Footprint footprint;
  private final int[] image;
  private final Scope scope;
  private final int setOffset;
  private final int setDepth;

  private A(Footprint footprint, int[] image, Scope scope, int setOffset, int setDepth, Work work) {
    super(work);
    this.footprint = footprint;
    this.image = image;
    this.scope = scope;
    this.setOffset = setOffset;
    this.setDepth = setDepth;
  }

  public static Condition of(Rule rule, Condition constraint) {
    return of(rule, constraint, Limits.standard());
  }

  public static Condition of(Rule rule, Condition constraint, Limits limits) {
    Work work = new Work(limits);
    return over(Scope.of(rule.right()), constraint, new Footprint(rule, work), work);
  }

  static Condition over(Scope scope, Condition constraint, Footprint footprint, Work work) {
    return new A(footprint, new int[0], scope, 0, 0, work).apply(constraint);
  }

  /** The body of a named constraint, shifted to a use under this many set quantifiers. */
  static Condition unfold(
      Condition.Use use, Scope scope, int setDepth, Footprint footprint, Work work) {
    int[] image = new int[use.constraint().context().width()];
    for (int i = 0; i < use.arguments().size(); i++) {
      image[Slot.node(i)] = use.arguments().get(i);
    }
    return new A(footprint, image, scope, setDepth, setDepth, work).apply(use.constraint().body());
  }

  @Override
  Condition rewrite(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      return shift(exists);
    } else if (condition instanceof Condition.ExistsSet exists) {
      A inner = new A(footprint, image, scope, setOffset, setDepth + 1, work);
      return existsSet(exists, setDepth, inner.apply(exists.body()));
    } else if (!Atoms.isAtom(condition)) {
      return rewriteChildren(condition);
    }
    Condition atom = Atoms.renamed(condition, slot -> image[slot], setOffset, work);
    return atom instanceof Condition.Use use && footprint.affects(condition)
        ? unfold(use, scope, setDepth, footprint, work)
        : Atoms.reduced(atom, scope);
  }

  private Condition shift(Condition.Exists exists) {
    List<Condition> cases = new ArrayList<>();
    for (Overlaps.Overlap overlap : Overlaps.of(exists.pattern(), image, scope, work)) {
      Scope wider = scope.with(overlap.remainder());
      A inner = new A(footprint, overlap.image(), wider, setOffset, setDepth, work);
      Condition rest = Conditions.exists(overlap.remainder(), inner.apply(exists.body()));
      cases.add(Conditions.and(overlap.tests(), rest));
    }
    return Conditions.or(cases);
  }
}
