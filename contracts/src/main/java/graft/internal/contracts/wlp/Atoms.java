package graft.internal.contracts.wlp;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Look;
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
final class Atoms {
  private Atoms() {}

  static boolean isAtom(Condition condition) {
    return !Conditions.mentioned(condition).isEmpty()
        || condition instanceof Condition.Use
        || condition instanceof Condition.Compare;
  }

  /** The atom on other slots, with its set variable moved up by {@code setOffset}. */
  static Condition renamed(Condition atom, IntUnaryOperator slots, int setOffset, Work work) {
    if (atom instanceof Condition.Member member) {
      return new Condition.Member(slots.applyAsInt(member.item()), member.set() + setOffset);
    } else if (atom instanceof Condition.Has has) {
      return new Condition.Has(slots.applyAsInt(has.item()), has.look());
    } else if (atom instanceof Condition.Runs runs) {
      return new Condition.Runs(
          slots.applyAsInt(runs.edge()),
          slots.applyAsInt(runs.source()),
          slots.applyAsInt(runs.target()));
    } else if (atom instanceof Condition.Reach reach) {
      return new Condition.Reach(
          slots.applyAsInt(reach.from()),
          slots.applyAsInt(reach.to()),
          reach.directed(),
          reach.via(),
          renamed(reach.barred(), slots));
    } else if (atom instanceof Condition.Use use) {
      return new Condition.Use(use.constraint(), renamed(use.arguments(), slots));
    } else if (atom instanceof Condition.Compare compare) {
      return new Substitution(leaf -> renamed(leaf, slots), work).apply(compare);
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
  static Condition reduced(Condition atom, Scope scope) {
    if (atom instanceof Condition.Has has) {
      return reduced(has, scope.look(has.item()));
    } else if (atom instanceof Condition.Runs runs) {
      Pattern.Edge edge = scope.edge(runs.edge());
      if (!scope.joins(runs.edge(), runs.source(), runs.target())) {
        return Condition.FALSE;
      } else if (edge.directed() || edge.source() == edge.target()) {
        return Conditions.truth(edge.source() == runs.source());
      }
      return runs.source() < runs.target()
          ? runs
          : Conditions.not(new Condition.Runs(runs.edge(), runs.target(), runs.source()));
    } else if (atom instanceof Condition.Reach reach) {
      return Reachability.reduced(reach, scope);
    }
    return atom;
  }

  static Condition reduced(Condition.Has has, Look known) {
    if (Looks.conflict(has.look(), known)) {
      return Condition.FALSE;
    }
    Look open = Looks.beyond(has.look(), known);
    return open.isAny() ? Condition.TRUE : new Condition.Has(has.item(), open);
  }

  /** What must hold before the step for the atom, which is not a use, to hold after it. */
  static Condition before(Condition atom, DerivedRule rule, Work work) {
    if (atom instanceof Condition.Reach reach) {
      return LPath.of(rule, reach, work);
    } else if (atom instanceof Condition.Member member) {
      return rule.right().isCreated(member.item())
          ? Membership.undecided(member.item(), member.set())
          : renamed(member, rule::origin, 0, work);
    } else if (atom instanceof Condition.Compare compare) {
      return LCompare.of(rule, compare, work);
    } else if (atom instanceof Condition.Has has
        && has.look().label() != null
        && rule.rule().computed().containsKey(has.item())) {
      Look flags = Looks.withoutLabel(has.look());
      Condition.Compare label =
          new Condition.Compare(
              Relation.EQUAL, new Term.LabelOf(has.item()), new Term.Constant(has.look().label()));
      return Conditions.and(
          before(new Condition.Has(has.item(), flags), rule, work), before(label, rule, work));
    } else if (atom instanceof Condition.Has || atom instanceof Condition.Runs) {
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
  static boolean isAffected(Condition atom, Footprint footprint) {
    if (atom instanceof Condition.Has has) {
      return footprint.repaints(Slot.sort(has.item()), has.look());
    } else if (atom instanceof Condition.Reach reach) {
      for (Label label : reach.via()) {
        if (footprint.touches(Sort.EDGE, Look.of(label))) {
          return true;
        }
      }
      return reach.via().isEmpty() && footprint.touches(Sort.EDGE, Look.ANY);
    } else if (atom instanceof Condition.Compare compare) {
      for (Term leaf : Terms.leaves(compare.left(), compare.right())) {
        if (leaf instanceof Term.LabelOf read
            ? footprint.relabels(Slot.sort(read.item()))
            : leaf instanceof Term.Degree && footprint.touches(Sort.EDGE, Look.ANY)) {
          return true;
        }
      }
      return false;
    } else if (atom instanceof Condition.Member || atom instanceof Condition.Runs) {
      return false;
    }
    throw unknown(atom);
  }

  /**
   * Adds to the key all that tells this atom, which is no comparison, from others, but for its
   * slots.
   */
  static void describe(Condition atom, Key key, Map<Constraint, Integer> constraints) {
    if (atom instanceof Condition.Member member) {
      key.add(0).add(member.set());
    } else if (atom instanceof Condition.Has has) {
      key.add(1).add(has.look());
    } else if (atom instanceof Condition.Runs) {
      key.add(2);
    } else if (atom instanceof Condition.Reach reach) {
      key.add(reach.directed() ? 3 : 4).add(reach.via().size());
      for (Label label : reach.via()) {
        key.add(Look.of(label));
      }
    } else if (atom instanceof Condition.Use use) {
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
