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
    Condition weaker = new ClosedWeakening(pattern.context()).weaken(exists, true);
    return weaker instanceof Condition.Exists closed && !asksOnlyForNodes(closed) ? weaker : null;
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
    Condition unknown = Conditions.truth(positive);
    if (++visits > MOST_VISITS) {
      return unknown;
    }
    Condition relaxed = positive ? withoutOuterBars(condition) : condition;
    List<Integer> slots = new ArrayList<>();
    for (int slot : Conditions.mentioned(relaxed)) {
      if (outer.binds(slot)) {
        return unknown;
      }
      slots.add(shift(slot));
    }
    return switch (condition.kind()) {
      case TRUTH -> condition;
      case IFF, EXISTS_SET, MEMBER, LOCATED -> unknown;
      case NOT -> Conditions.not(weaken(((Condition.Not) condition).operand(), !positive));
      case AND -> Conditions.and(weakenOperands(condition, positive));
      case OR -> Conditions.or(weakenOperands(condition, positive));
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        // Without the context, its items could match the pattern too.
        yield positive && standsApart(exists.pattern(), outer)
            ? Conditions.exists(shift(exists.pattern()), weaken(exists.body(), true))
            : unknown;
      }
      case HAS_LABEL ->
          new Condition.HasLabel(slots.get(0), ((Condition.HasLabel) condition).spec());
      case DIRECTED -> new Condition.Directed(slots.get(0), slots.get(1), slots.get(2));
      case CONSTRAINT_REF ->
          new Condition.ConstraintRef(((Condition.ConstraintRef) condition).constraint(), slots);
      case COMPARE -> {
        Condition.Compare compare = (Condition.Compare) condition;
        Map<Term, Term> done = new IdentityHashMap<>();
        yield new Condition.Compare(
            compare.relation(), shift(compare.left(), done), shift(compare.right(), done));
      }
      case PATH -> {
        Condition.Path path = (Condition.Path) condition;
        List<Integer> barred = slots.subList(2, slots.size());
        yield new Condition.Path(slots.get(0), slots.get(1), path.directed(), path.via(), barred);
      }
    };
  }

  private List<Condition> weakenOperands(Condition junction, boolean positive) {
    List<Condition> parts = new ArrayList<>();
    for (Condition part : Conditions.children(junction)) {
      parts.add(weaken(part, positive));
    }
    return parts;
  }

  /** A path that avoids edges of the context is still a path if it may use them. */
  private Condition withoutOuterBars(Condition condition) {
    if (!(condition instanceof Condition.Path path)) {
      return condition;
    }
    List<Integer> barred = new ArrayList<>(path.barred());
    barred.removeIf(outer::binds);
    return new Condition.Path(path.from(), path.to(), path.directed(), path.via(), barred);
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
    Term known = done.get(term);
    if (known == null) {
      List<Term> children = new ArrayList<>();
      for (Term child : Terms.children(term)) {
        children.add(shift(child, done));
      }
      known =
          switch (term.kind()) {
            case LABEL_OF -> new Term.LabelOf(shift(Terms.slot(term)));
            case DEGREE ->
                new Term.Degree(shift(Terms.slot(term)), ((Term.Degree) term).incoming());
            case CONSTANT, UNARY, BINARY, INDEX, SLICE -> Terms.withChildren(term, children);
          };
      done.put(term, known);
    }
    return known;
  }

  private int shift(int slot) {
    return slot - 2 * (Slot.isNode(slot) ? outer.nodes() : outer.edges());
  }
}
