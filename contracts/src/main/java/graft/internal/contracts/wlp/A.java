package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.transform.PathFacts;
import graft.internal.contracts.transform.TermRewriter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The paper's A: a match of the right side of {@code r} in H satisfies {@code A.of(r, c)} exactly
 * when H satisfies the constraint {@code c}.
 *
 * <p>An instance is A′ for one morphism p: P ↪ P′, and turns each quantifier into a disjunction
 * over its {@link Overlaps}. A named constraint is unfolded only if the rule can affect it.
 */
public final class A extends ConditionPass {
  private final Predicate<Condition> unfolds;

  /** p, from the slots of P to those of P′. */
  private final int[] image;

  /** P′. */
  private final ContextGraph context;

  /** The set quantifiers around the named constraint that is being unfolded, if any. */
  private final int setOffset;

  private final int setDepth;

  private A(
      Predicate<Condition> unfolds,
      int[] image,
      ContextGraph context,
      int setOffset,
      int setDepth,
      SizeMeter meter) {
    super(meter);
    this.unfolds = unfolds;
    this.image = image;
    this.context = context;
    this.setOffset = setOffset;
    this.setDepth = setDepth;
  }

  public static Condition of(Rule rule, Condition constraint, SizeLimits limits) {
    SizeMeter meter = new SizeMeter(limits);
    return over(
        ContextGraph.of(rule.right()), constraint, new RuleFootprint(rule, meter)::affects, meter);
  }

  /** The constraint over any graph, with those named constraints unfolded that pass the test. */
  public static Condition over(
      ContextGraph context, Condition constraint, Predicate<Condition> unfolds, SizeMeter meter) {
    return new A(unfolds, new int[0], context, 0, 0, meter).apply(constraint);
  }

  /** The body of a named constraint, shifted to a use under this many set quantifiers. */
  static Condition unfold(
      Condition.ConstraintRef ref,
      ContextGraph context,
      int setDepth,
      Predicate<Condition> unfolds,
      SizeMeter meter) {
    int[] image = new int[ref.constraint().context().width()];
    for (int i = 0; i < ref.arguments().size(); i++) {
      image[Slot.node(i)] = ref.arguments().get(i);
    }
    return new A(unfolds, image, context, setDepth, setDepth, meter).apply(ref.constraint().body());
  }

  @Override
  protected Condition rewrite(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, NOT, AND, OR, IFF, LOCATED -> rewriteChildren(condition);
      case EXISTS -> shift((Condition.Exists) condition);
      case EXISTS_SET -> {
        Condition.ExistsSet exists = (Condition.ExistsSet) condition;
        A inner = new A(unfolds, image, context, setOffset, setDepth + 1, meter);
        yield existsSet(exists, setDepth, inner.apply(exists.body()));
      }
      case MEMBER -> {
        Condition.Member member = (Condition.Member) condition;
        yield new Condition.Member(image[member.item()], member.set() + setOffset);
      }
      case PATH -> {
        Condition.Path path = (Condition.Path) condition;
        int from = image[path.from()];
        int to = image[path.to()];
        yield PathFacts.reduce(
            new Condition.Path(from, to, path.directed(), path.via(), images(path.barred())),
            context);
      }
      case HAS_LABEL -> {
        Condition.HasLabel atom = (Condition.HasLabel) condition;
        yield context.reduce(new Condition.HasLabel(image[atom.item()], atom.spec()));
      }
      case DIRECTED -> {
        Condition.Directed atom = (Condition.Directed) condition;
        yield context.reduce(
            new Condition.Directed(image[atom.edge()], image[atom.source()], image[atom.target()]));
      }
      case COMPARE -> new TermRewriter(this::shiftTerm, meter).apply((Condition.Compare) condition);
      case CONSTRAINT_REF -> {
        Condition.ConstraintRef ref = (Condition.ConstraintRef) condition;
        Condition.ConstraintRef shifted =
            new Condition.ConstraintRef(ref.constraint(), images(ref.arguments()));
        yield unfolds.test(ref) ? unfold(shifted, context, setDepth, unfolds, meter) : shifted;
      }
    };
  }

  private Condition shift(Condition.Exists exists) {
    List<Condition> cases = new ArrayList<>();
    for (Overlaps.Overlap overlap : Overlaps.of(exists.pattern(), image, context, meter)) {
      ContextGraph wider = context.with(overlap.remainder());
      A inner = new A(unfolds, overlap.image(), wider, setOffset, setDepth, meter);
      Condition rest = Conditions.exists(overlap.remainder(), inner.apply(exists.body()));
      cases.add(Conditions.and(overlap.tests(), rest));
    }
    return Conditions.or(cases);
  }

  private Term shiftTerm(Term term) {
    return switch (term.kind()) {
      case CONSTANT, UNARY, BINARY, INDEX, SLICE -> term;
      case LABEL_OF -> new Term.LabelOf(image[((Term.LabelOf) term).item()]);
      case DEGREE -> {
        Term.Degree degree = (Term.Degree) term;
        yield new Term.Degree(image[degree.node()], degree.incoming());
      }
    };
  }

  private List<Integer> images(List<Integer> slots) {
    List<Integer> images = new ArrayList<>();
    for (int slot : slots) {
      images.add(image[slot]);
    }
    return List.copyOf(images);
  }
}
