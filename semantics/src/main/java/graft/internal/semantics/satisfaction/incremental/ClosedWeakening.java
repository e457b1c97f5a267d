package graft.internal.semantics.satisfaction.incremental;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Weakens a quantifier whose pattern stands apart from its context into a closed condition. While
 * that is false, so is the quantifier, whatever the context holds, and nobody need search the
 * graph.
 */
final class ClosedWeakening {
  /** Conditions are DAGs; past this size the rest is left out. */
  private static final int MOST_VISITS = 200;

  private final Context outer;
  private int visits;

  private ClosedWeakening(Context outer) {
    this.outer = outer;
  }

  /** A closed condition that follows from the quantifier, or null if none is worth having. */
  static @Nullable Condition of(Condition.Exists exists) {
    Pattern pattern = exists.pattern();
    if (!standsApart(pattern, pattern.context())) {
      return null;
    }
    Condition guard = new ClosedWeakening(pattern.context()).weaken(exists, true);
    return guard instanceof Condition.Exists closed && !asksOnlyForNodes(closed) ? guard : null;
  }

  private static boolean asksOnlyForNodes(Condition.Exists exists) {
    boolean trivial = exists.pattern().edges().isEmpty() && Conditions.is(exists.body(), true);
    for (Pattern.Node node : exists.pattern().nodes()) {
      trivial &= node.spec().isAny();
    }
    return trivial;
  }

  /** Whether the pattern has nodes, and no edge to a node of the context. */
  static boolean standsApart(Pattern pattern, Context context) {
    for (Pattern.Edge edge : pattern.edges()) {
      if (context.binds(edge.source()) || context.binds(edge.target())) {
        return false;
      }
    }
    return !pattern.isEmpty();
  }

  /**
   * A condition that follows from the given one if {@code positive}, and else one that implies it.
   */
  private Condition weaken(Condition located, boolean positive) {
    Condition condition = Conditions.bare(located);
    if (++visits > MOST_VISITS) {
      return Conditions.truth(positive);
    } else if (condition instanceof Condition.Not not) {
      return Conditions.not(weaken(not.operand(), !positive));
    } else if (condition instanceof Condition.And || condition instanceof Condition.Or) {
      List<Condition> parts = new ArrayList<>();
      for (Condition part : Conditions.children(condition)) {
        parts.add(weaken(part, positive));
      }
      return condition instanceof Condition.And ? Conditions.and(parts) : Conditions.or(parts);
    } else if (condition instanceof Condition.Exists exists) {
      // Without the context, its items could match the pattern too.
      return positive && standsApart(exists.pattern(), outer)
          ? Conditions.exists(shift(exists.pattern()), weaken(exists.body(), true))
          : Conditions.truth(positive);
    } else if (positive && condition instanceof Condition.Path reach) {
      List<Integer> barred = new ArrayList<>(reach.barred());
      barred.removeIf(outer::binds);
      return atom(
          new Condition.Path(reach.from(), reach.to(), reach.directed(), reach.via(), barred),
          true);
    }
    return atom(condition, positive);
  }

  private Condition atom(Condition atom, boolean positive) {
    List<Integer> slots = new ArrayList<>();
    for (int slot : Conditions.mentioned(atom)) {
      if (outer.binds(slot)) {
        return Conditions.truth(positive);
      }
      slots.add(shift(slot));
    }
    if (atom instanceof Condition.HasLabel has) {
      return new Condition.HasLabel(slots.get(0), has.spec());
    } else if (atom instanceof Condition.Directed) {
      return new Condition.Directed(slots.get(0), slots.get(1), slots.get(2));
    } else if (atom instanceof Condition.ConstraintRef use) {
      return new Condition.ConstraintRef(use.constraint(), slots);
    } else if (atom instanceof Condition.Compare compare) {
      Map<Term, Term> done = new IdentityHashMap<>();
      return new Condition.Compare(
          compare.relation(), shift(compare.left(), done), shift(compare.right(), done));
    } else if (atom instanceof Condition.Path reach) {
      return new Condition.Path(
          slots.get(0),
          slots.get(1),
          reach.directed(),
          reach.via(),
          slots.subList(2, slots.size()));
    }
    return atom instanceof Condition.Truth ? atom : Conditions.truth(positive);
  }

  private Pattern shift(Pattern pattern) {
    List<Pattern.Edge> edges = new ArrayList<>();
    for (Pattern.Edge edge : pattern.edges()) {
      edges.add(
          new Pattern.Edge(
              edge.name(),
              shift(edge.source()),
              shift(edge.target()),
              edge.directed(),
              edge.spec()));
    }
    Context context = pattern.context();
    return new Pattern(
        new Context(context.nodes() - outer.nodes(), context.edges() - outer.edges()),
        pattern.nodes(),
        edges);
  }

  private Term shift(Term term, Map<Term, Term> done) {
    if (term instanceof Term.LabelOf label) {
      return new Term.LabelOf(shift(label.item()));
    } else if (term instanceof Term.Degree degree) {
      return new Term.Degree(shift(degree.node()), degree.incoming());
    }
    Term known = done.get(term);
    if (known == null) {
      List<Term> children = new ArrayList<>();
      for (Term child : Terms.children(term)) {
        children.add(shift(child, done));
      }
      known = Terms.withChildren(term, children);
      done.put(term, known);
    }
    return known;
  }

  private int shift(int slot) {
    return slot - 2 * (Slot.isNode(slot) ? outer.nodes() : outer.edges());
  }
}
