package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.contracts.transform.LabelSpecs;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's L: a match that meets the dangling condition, and gives each computed term a value,
 * satisfies {@code L.of(r, c)} exactly when the comatch of its step satisfies {@code c}, a
 * condition over the right side.
 *
 * <p>An instance is L′ for one {@link DerivedRule}. The deleted items stay in scope on the left, so
 * injectivity keeps the condition's items off them.
 */
public final class L extends ConditionPass {
  private final DerivedRule rule;
  private final RuleFootprint footprint;
  private final int setDepth;

  private L(DerivedRule rule, RuleFootprint footprint, int setDepth, SizeMeter meter) {
    super(meter);
    this.rule = rule;
    this.footprint = footprint;
    this.setDepth = setDepth;
  }

  public static Condition of(Rule rule, Condition overRight, SizeLimits limits) {
    return of(rule, overRight, new SizeMeter(limits));
  }

  static Condition of(Rule rule, Condition overRight, SizeMeter meter) {
    return new L(DerivedRule.of(rule), new RuleFootprint(rule, meter), 0, meter).apply(overRight);
  }

  @Override
  protected Condition rewrite(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, NOT, AND, OR, IFF, LOCATED -> rewriteChildren(condition);
      case EXISTS -> ofExists((Condition.Exists) condition);
      case EXISTS_SET -> ofExistsSet((Condition.ExistsSet) condition);
      case MEMBER -> ofMember((Condition.Member) condition);
      case PATH -> LPath.of(rule, (Condition.Path) condition, meter);
      case HAS_LABEL -> ofLabel(rule, (Condition.HasLabel) condition, meter);
      case DIRECTED -> ofDirection(rule, (Condition.Directed) condition);
      case COMPARE -> LCompare.of(rule, (Condition.Compare) condition, meter);
      case CONSTRAINT_REF -> ofConstraint((Condition.ConstraintRef) condition);
    };
  }

  private Condition ofExists(Condition.Exists exists) {
    Pattern before = rule.before(exists.pattern());
    if (before == null) {
      return Condition.FALSE;
    }
    L inner = new L(rule.with(before, exists.pattern()), footprint, setDepth, meter);
    return Conditions.exists(before, inner.apply(exists.body()));
  }

  private Condition ofExistsSet(Condition.ExistsSet exists) {
    Condition body = new L(rule, footprint, setDepth + 1, meter).apply(exists.body());
    for (int slot : rule.rule().right().slots()) {
      if (rule.right().isCreated(slot) && Slot.sort(slot) == exists.sort()) {
        body = new CreatedItemMembership(slot, exists.set(), meter).apply(body);
      }
    }
    return existsSet(exists, exists.set(), body);
  }

  private Condition ofMember(Condition.Member member) {
    return rule.right().isCreated(member.item())
        ? CreatedItemMembership.undecided(member.item(), member.set())
        : new Condition.Member(rule.origin(member.item()), member.set());
  }

  /** The right side decides whatever the step sets; the rest is as it was. */
  static Condition ofLabel(DerivedRule rule, Condition.HasLabel atom, SizeMeter meter) {
    int item = atom.item();
    Label label = atom.spec().label();
    if (label != null && rule.rule().computed().containsKey(item)) {
      Condition.HasLabel flags = new Condition.HasLabel(item, LabelSpecs.withoutLabel(atom.spec()));
      Condition.Compare equation =
          new Condition.Compare(Relation.EQUAL, new Term.LabelOf(item), new Term.Constant(label));
      return Conditions.and(ofLabel(rule, flags, meter), LCompare.of(rule, equation, meter));
    }
    Condition open = rule.right().reduce(atom);
    return open instanceof Condition.HasLabel rest
        ? rule.left().reduce(new Condition.HasLabel(rule.origin(item), rest.spec()))
        : open;
  }

  /** A created edge is directed, so the right side decides it; a kept one runs as it did. */
  static Condition ofDirection(DerivedRule rule, Condition.Directed atom) {
    if (rule.right().reduce(atom) instanceof Condition.Truth decided) {
      return decided;
    }
    int source = rule.origin(atom.source());
    int target = rule.origin(atom.target());
    return rule.left().reduce(new Condition.Directed(rule.origin(atom.edge()), source, target));
  }

  private Condition ofConstraint(Condition.ConstraintRef ref) {
    List<Integer> origins = new ArrayList<>();
    for (int argument : ref.arguments()) {
      if (!rule.right().isCreated(argument)) {
        origins.add(rule.origin(argument));
      }
    }
    return footprint.affects(ref) || origins.size() < ref.arguments().size()
        ? apply(A.unfold(ref, rule.right(), setDepth, footprint::affects, meter))
        : new Condition.ConstraintRef(ref.constraint(), List.copyOf(origins));
  }
}
