package graft.internal.semantics.reference;

import static java.util.Objects.requireNonNull;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Label;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Satisfaction of M-conditions (section 3). The paper's interpretation constraints γ are conditions
 * like any other here. An interpretation I maps set variables to sets of items of G. It must define
 * each free one: the paper makes γ false otherwise, but Graft has no such conditions.
 */
public final class Satisfaction {
  private Satisfaction() {}

  /** G ⊨ c: the morphism ∅ ↪ G satisfies c with respect to the empty interpretation. */
  public static boolean satisfies(PlainGraph graph, Condition constraint) {
    return satisfies(Morphism.fromEmpty(graph), constraint, Map.of());
  }

  /** p ⊨ᴵ c, for p: P ↪ G and a condition c over P. */
  public static boolean satisfies(Morphism p, Condition c, Map<Integer, Set<Integer>> i) {
    return switch (c.kind()) {
      case TRUTH -> ((Condition.Truth) c).value();
      case NOT -> !satisfies(p, ((Condition.Not) c).operand(), i);
      case AND -> ((Condition.And) c).operands().stream().allMatch(d -> satisfies(p, d, i));
      case OR -> ((Condition.Or) c).operands().stream().anyMatch(d -> satisfies(p, d, i));
      case IFF -> iff(p, (Condition.Iff) c, i);
      case EXISTS -> exists(p, (Condition.Exists) c, i);
      case EXISTS_SET -> existsSet(p, (Condition.ExistsSet) c, i);
      case MEMBER -> member(p, (Condition.Member) c, i);
      case PATH -> path(p, (Condition.Path) c);
      case HAS_LABEL -> hasLabel(p, (Condition.HasLabel) c);
      case DIRECTED -> directed(p, (Condition.Directed) c);
      case COMPARE -> compare(p, (Condition.Compare) c);
      case CONSTRAINT_REF -> constraint(p, (Condition.ConstraintRef) c);
      case LOCATED -> satisfies(p, ((Condition.Located) c).body(), i);
    };
  }

  private static boolean iff(Morphism p, Condition.Iff c, Map<Integer, Set<Integer>> i) {
    return satisfies(p, c.left(), i) == satisfies(p, c.right(), i);
  }

  /** ∃(a: P ↪ C, c′): some q: C ↪ G with q ∘ a = p satisfies c′. */
  private static boolean exists(Morphism p, Condition.Exists c, Map<Integer, Set<Integer>> i) {
    return p.matches(c.pattern()).anyMatch(q -> satisfies(q, c.body(), i));
  }

  /** ∃X[c′]: p satisfies c′ with respect to I ∪ {X ↦ S}, for some set S of nodes, or of edges. */
  private static boolean existsSet(
      Morphism p, Condition.ExistsSet c, Map<Integer, Set<Integer>> i) {
    return FiniteSets.subsets(p.codomain().items(c.sort()))
        .anyMatch(s -> satisfies(p, c.body(), FiniteSets.with(i, c.set(), Set.copyOf(s))));
  }

  /** x ∈ X: p(x) ∈ I(X). */
  private static boolean member(Morphism p, Condition.Member c, Map<Integer, Set<Integer>> i) {
    return requireNonNull(i.get(c.set())).contains(p.apply(c.item()));
  }

  /** path(v, w, not e₁ | … | eₙ), and Graft's {@code via} and {@code upath}. */
  private static boolean path(Morphism p, Condition.Path c) {
    PlainGraph graph = p.codomain();
    List<Integer> barred = c.barred().stream().map(p::apply).toList();
    IntPredicate usable =
        e -> !barred.contains(e) && (c.via().isEmpty() || c.via().contains(graph.label(e).label()));
    return graph.path(p.apply(c.from()), p.apply(c.to()), usable, c.directed());
  }

  private static boolean hasLabel(Morphism p, Condition.HasLabel c) {
    return Morphism.isPreserved(c.spec(), p.labelOfImage(c.item()));
  }

  private static boolean directed(Morphism p, Condition.Directed c) {
    PlainGraph.Ends ends = p.codomain().ends(p.apply(c.edge()));
    return ends.source() == p.apply(c.source()) && ends.target() == p.apply(c.target());
  }

  /** Both terms have a value, and the values are so related. Only integers are ordered. */
  private static boolean compare(Morphism p, Condition.Compare c) {
    Label s = TermValue.of(c.left(), p).orElse(null);
    Label t = TermValue.of(c.right(), p).orElse(null);
    if (s == null || t == null) {
      return false;
    }
    boolean integers = s.isInteger() && t.isInteger();
    return switch (c.relation()) {
      case EQUAL -> s.equals(t);
      case UNEQUAL -> !s.equals(t);
      case LESS -> integers && s.integer() < t.integer();
      case AT_MOST -> integers && s.integer() <= t.integer();
      case GREATER -> integers && s.integer() > t.integer();
      case AT_LEAST -> integers && s.integer() >= t.integer();
    };
  }

  /** A named constraint is over just its parameters, and sees no set variable. */
  private static boolean constraint(Morphism p, Condition.ConstraintRef c) {
    Map<Integer, LabelSpec> nodes = new HashMap<>();
    for (int n = 0; n < c.arguments().size(); n++) {
      nodes.put(Slot.node(n), LabelSpec.ANY);
    }
    PlainGraph parameters = new PlainGraph(nodes, Map.of());
    Morphism q =
        Morphism.of(parameters, p.codomain(), v -> p.apply(c.arguments().get(Slot.index(v))));
    return satisfies(q, c.constraint().body(), Map.of());
  }
}
