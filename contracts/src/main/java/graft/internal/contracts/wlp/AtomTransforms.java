package graft.internal.contracts.wlp;

import graft.internal.contracts.simplify.ConditionKey;
import graft.internal.contracts.simplify.PathFacts;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * Everything that the constructions need to know about each kind of atom. A use of a named
 * constraint counts as one where only its arguments matter.
 */
public final class AtomTransforms {
  private AtomTransforms() {}

  static boolean isAtom(Condition condition) {
    return !Conditions.mentioned(condition).isEmpty()
        || condition instanceof Condition.ConstraintRef
        || condition instanceof Condition.Compare;
  }

  /** The atom on other slots, with its set variable moved up by {@code setOffset}. */
  static Condition renamed(Condition atom, IntUnaryOperator slots, int setOffset, SizeMeter work) {
    if (atom instanceof Condition.Member member) {
      return new Condition.Member(slots.applyAsInt(member.item()), member.set() + setOffset);
    } else if (atom instanceof Condition.HasLabel has) {
      return new Condition.HasLabel(slots.applyAsInt(has.item()), has.spec());
    } else if (atom instanceof Condition.Directed runs) {
      return new Condition.Directed(
          slots.applyAsInt(runs.edge()),
          slots.applyAsInt(runs.source()),
          slots.applyAsInt(runs.target()));
    } else if (atom instanceof Condition.Path reach) {
      return new Condition.Path(
          slots.applyAsInt(reach.from()),
          slots.applyAsInt(reach.to()),
          reach.directed(),
          reach.via(),
          renamed(reach.barred(), slots));
    } else if (atom instanceof Condition.ConstraintRef use) {
      return new Condition.ConstraintRef(use.constraint(), renamed(use.arguments(), slots));
    } else if (atom instanceof Condition.Compare compare) {
      return new TermSubstitution(leaf -> renamed(leaf, slots), work).apply(compare);
    }
    throw unknown(atom);
  }

  private static Term renamed(Term leaf, IntUnaryOperator slots) {
    if (leaf instanceof Term.Degree degree) {
      return new Term.Degree(slots.applyAsInt(degree.node()), degree.incoming());
    }
    return leaf instanceof Term.LabelOf read
        ? new Term.LabelOf(slots.applyAsInt(read.item()))
        : leaf;
  }

  static List<Integer> renamed(List<Integer> items, IntUnaryOperator slots) {
    List<Integer> images = new ArrayList<>();
    for (int item : items) {
      images.add(slots.applyAsInt(item));
    }
    return List.copyOf(images);
  }

  /** What the scope leaves open of the atom: a constant, or a standard atom or its negation. */
  public static Condition reduced(Condition atom, ContextGraph scope) {
    if (atom instanceof Condition.HasLabel has) {
      return reduced(has, scope.spec(has.item()));
    } else if (atom instanceof Condition.Directed runs) {
      Pattern.Edge edge = scope.edge(runs.edge());
      if (!scope.joins(runs.edge(), runs.source(), runs.target())) {
        return Condition.FALSE;
      } else if (edge.directed() || edge.source() == edge.target()) {
        return Conditions.truth(edge.source() == runs.source());
      }
      return runs.source() < runs.target()
          ? runs
          : Conditions.not(new Condition.Directed(runs.edge(), runs.target(), runs.source()));
    } else if (atom instanceof Condition.Path reach) {
      return PathFacts.reduced(reach, scope);
    }
    return atom;
  }

  public static Condition reduced(Condition.HasLabel has, LabelSpec known) {
    if (LabelSpecs.conflict(has.spec(), known)) {
      return Condition.FALSE;
    }
    LabelSpec open = LabelSpecs.beyond(has.spec(), known);
    return open.isAny() ? Condition.TRUE : new Condition.HasLabel(has.item(), open);
  }

  /** What must hold before the step for the atom, which is not a use, to hold after it. */
  static Condition before(Condition atom, DerivedRule rule, SizeMeter work) {
    if (atom instanceof Condition.Path reach) {
      return LPath.of(rule, reach, work);
    } else if (atom instanceof Condition.Member member) {
      return rule.right().isCreated(member.item())
          ? CreatedItemMembership.undecided(member.item(), member.set())
          : renamed(member, rule::origin, 0, work);
    } else if (atom instanceof Condition.Compare compare) {
      return LCompare.of(rule, compare, work);
    } else if (atom instanceof Condition.HasLabel has
        && has.spec().label() != null
        && rule.rule().computed().containsKey(has.item())) {
      LabelSpec flags = LabelSpecs.withoutLabel(has.spec());
      Condition.Compare label =
          new Condition.Compare(
              Relation.EQUAL, new Term.LabelOf(has.item()), new Term.Constant(has.spec().label()));
      return Conditions.and(
          before(new Condition.HasLabel(has.item(), flags), rule, work), before(label, rule, work));
    } else if (atom instanceof Condition.HasLabel || atom instanceof Condition.Directed) {
      // The right side decides whatever the step sets; the rest is as it was.
      Condition open = reduced(atom, rule.right());
      if (open instanceof Condition.Truth) {
        return open;
      }
      Condition unchanged = open instanceof Condition.Not ? atom : open;
      return reduced(renamed(unchanged, rule::origin, 0, work), rule.left());
    }
    throw unknown(atom);
  }

  /** Whether a step can change the value of the atom, which is not a use, on items it keeps. */
  static boolean isAffected(Condition atom, RuleFootprint footprint) {
    if (atom instanceof Condition.HasLabel has) {
      return footprint.relabels(Slot.sort(has.item()), has.spec());
    } else if (atom instanceof Condition.Path reach) {
      for (Label label : reach.via()) {
        if (footprint.touches(Sort.EDGE, LabelSpec.of(label))) {
          return true;
        }
      }
      return reach.via().isEmpty() && footprint.touches(Sort.EDGE, LabelSpec.ANY);
    } else if (atom instanceof Condition.Compare compare) {
      for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
        if (leaf instanceof Term.LabelOf read
            ? footprint.relabels(Slot.sort(read.item()))
            : leaf instanceof Term.Degree && footprint.touches(Sort.EDGE, LabelSpec.ANY)) {
          return true;
        }
      }
      return false;
    } else if (atom instanceof Condition.Member || atom instanceof Condition.Directed) {
      return false;
    }
    throw unknown(atom);
  }

  /**
   * Adds to the key all that tells this atom, which is no comparison, from others, but for its
   * slots.
   */
  public static void describe(
      Condition atom, ConditionKey key, Map<Constraint, Integer> constraints) {
    if (atom instanceof Condition.Member member) {
      key.add(0).add(member.set());
    } else if (atom instanceof Condition.HasLabel has) {
      key.add(1).add(has.spec());
    } else if (atom instanceof Condition.Directed) {
      key.add(2);
    } else if (atom instanceof Condition.Path reach) {
      key.add(reach.directed() ? 3 : 4).add(reach.via().size());
      for (Label label : reach.via()) {
        key.add(LabelSpec.of(label));
      }
    } else if (atom instanceof Condition.ConstraintRef use) {
      constraints.putIfAbsent(use.constraint(), constraints.size());
      key.add(5).add(Objects.requireNonNull(constraints.get(use.constraint())));
    } else {
      throw unknown(atom);
    }
  }

  private static IllegalArgumentException unknown(Condition atom) {
    return new IllegalArgumentException("not an atom: " + atom.getClass().getSimpleName());
  }
}
