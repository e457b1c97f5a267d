package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchVisitor;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.path.PathQueries;
import graft.internal.semantics.satisfaction.sets.SetQuantifier;
import graft.internal.semantics.term.CompiledTerm;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides a closed condition and says why. It walks the connectives itself and leaves quantifiers
 * to the evaluator, entering a pattern only at the one match that settles it, so it costs about as
 * much as the evaluation.
 *
 * <p>A reason is a quantifier outside all others, or, where one conjunct of its body fails or the
 * body is a named constraint, that part. It does not enter a quantifier over sets.
 */
public final class Explainer {
  /** The most reasons that an explanation has. */
  public static final int MAX_REASONS = 8;

  private final Evaluator evaluator;
  private final HostGraph graph;

  /** A binding of items, with what has been found under it, so that a DAG is not unfolded. */
  private record Scope(
      Context context,
      int[] slots,
      Map<Constraint, Scope> closedUses,
      Map<Condition, PartialExplanation> found) {
    Scope(Context context, int[] slots, Map<Constraint, Scope> closedUses) {
      this(context, slots, closedUses, new IdentityHashMap<>());
    }
  }

  public Explainer(Evaluator evaluator) {
    this.evaluator = evaluator;
    graph = evaluator.graph();
  }

  /** Explains the verdict on the evaluator's graph as it is now. */
  public Explanation explain(Condition closed) {
    PartialExplanation partial =
        find(closed, new Scope(Context.EMPTY, new int[0], new IdentityHashMap<>()));
    List<Explanation.Reason> reasons = partial.reasons();
    return new Explanation(
        partial.holds(),
        reasons.subList(0, Math.min(reasons.size(), MAX_REASONS)),
        partial.truncated() || reasons.size() > MAX_REASONS);
  }

  private PartialExplanation find(Condition condition, Scope scope) {
    PartialExplanation partial = scope.found.get(condition);
    if (partial == null) {
      evaluator.meter().tick();
      partial = examine(condition, scope);
      scope.found.put(condition, partial);
    }
    return partial;
  }

  private PartialExplanation examine(Condition condition, Scope scope) {
    return switch (condition.kind()) {
      case LOCATED -> located((Condition.Located) condition, scope);
      case NOT -> find(((Condition.Not) condition).operand(), scope).negated();
      case AND -> junction(((Condition.And) condition).operands(), true, scope);
      case OR -> junction(((Condition.Or) condition).operands(), false, scope);
      case IFF -> {
        PartialExplanation left = find(((Condition.Iff) condition).left(), scope);
        PartialExplanation right = find(((Condition.Iff) condition).right(), scope);
        yield PartialExplanation.all(left.holds() == right.holds(), List.of(left, right));
      }
      case EXISTS -> overMatches((Condition.Exists) condition, scope);
      case EXISTS_SET -> overSets((Condition.ExistsSet) condition, scope);
      case CONSTRAINT_REF -> use((Condition.ConstraintRef) condition, scope);
      case COMPARE -> compare((Condition.Compare) condition, "", scope);
      case PATH -> path((Condition.Path) condition, scope);
      case TRUTH, MEMBER, HAS_LABEL, DIRECTED -> PartialExplanation.of(holds(condition, scope));
    };
  }

  private boolean holds(Condition atom, Scope scope) {
    return evaluator.compile(atom, scope.context).holds(scope.slots);
  }

  private PartialExplanation located(Condition.Located located, Scope scope) {
    PartialExplanation body =
        located.body() instanceof Condition.Compare compare
            ? compare(compare, located.location().text(), scope)
            : find(located.body(), scope);
    return body.at(located.location());
  }

  private PartialExplanation path(Condition.Path path, Scope scope) {
    // The evaluator often knows that there is none, where a search would walk a whole component.
    if (!holds(path, scope)) {
      return PartialExplanation.of(false);
    }
    List<Integer> nodes = new PathQueries(graph, evaluator.meter()).shortest(path, scope.slots);
    Explanation.Route route =
        new Explanation.Route(nodes.stream().map(graph::nodeId).toList(), path.directed());
    return PartialExplanation.of(true, List.of(), List.of(route), List.of(), List.of());
  }

  private PartialExplanation compare(Condition.Compare compare, String text, Scope scope) {
    boolean holds = holds(compare, scope);
    Explanation.Compared compared =
        new Explanation.Compared(
            text,
            holds,
            compare.relation(),
            value(compare.left(), scope),
            value(compare.right(), scope));
    return PartialExplanation.of(holds, List.of(), List.of(), List.of(compared), List.of());
  }

  private @Nullable Label value(Term side, Scope scope) {
    try {
      return CompiledTerm.of(side, graph, evaluator.meter()).label(scope.slots);
    } catch (Overflow beyondTheVerdict) {
      // The other side settled the comparison, so this one was never needed.
      return null;
    }
  }

  private PartialExplanation junction(List<Condition> operands, boolean neutral, Scope scope) {
    List<PartialExplanation> parts = new ArrayList<>();
    for (Condition operand : operands) {
      PartialExplanation part = find(operand, scope);
      if (part.holds() != neutral) {
        return part.decisive();
      }
      parts.add(part);
    }
    return parts.isEmpty()
        ? PartialExplanation.of(neutral)
        : PartialExplanation.all(neutral, parts);
  }

  private PartialExplanation overMatches(Condition.Exists exists, Scope scope) {
    Pattern pattern = exists.pattern();
    int[] match = new int[pattern.inner().width()];
    MatchVisitor keep =
        offered -> {
          System.arraycopy(offered, 0, match, 0, Math.min(offered.length, match.length));
          return true;
        };
    if (!evaluator.search(pattern, exists.body()).find(scope.slots, keep)) {
      return PartialExplanation.of(false);
    }
    List<Explanation.Item> items = new ArrayList<>();
    for (int slot : pattern.slots()) {
      items.add(item(pattern.item(slot).name(), Slot.sort(slot), match[slot]));
    }
    return find(exists.body(), new Scope(pattern.inner(), match, scope.closedUses)).under(items);
  }

  private PartialExplanation overSets(Condition.ExistsSet exists, Scope scope) {
    SetQuantifier.Outcome outcome =
        new SetQuantifier(exists, scope.context, evaluator).decide(scope.slots);
    List<Explanation.Members> sets = new ArrayList<>();
    for (SetQuantifier.Assignment assignment : outcome.sets()) {
      Sort sort = assignment.variable().sort();
      List<String> ids = assignment.members().stream().mapToObj(graph.ids(sort)::id).toList();
      sets.add(new Explanation.Members(assignment.variable().name(), sort, ids));
    }
    List<Explanation.Item> conflict = new ArrayList<>();
    for (SetQuantifier.Item item : outcome.conflict()) {
      conflict.add(item("", item.sort(), item.number()));
    }
    return PartialExplanation.of(
        outcome.holds(), List.copyOf(sets), List.of(), List.of(), List.copyOf(conflict));
  }

  private PartialExplanation use(Condition.ConstraintRef use, Scope scope) {
    Constraint constraint = use.constraint();
    int[] frame = new int[constraint.context().width()];
    List<Explanation.Item> parameters = new ArrayList<>();
    for (int i = 0; i < use.arguments().size(); i++) {
      frame[Slot.node(i)] = scope.slots[use.arguments().get(i)];
      parameters.add(item(constraint.parameters().get(i), Sort.NODE, frame[Slot.node(i)]));
    }
    Scope inner = new Scope(constraint.context(), frame, scope.closedUses);
    if (parameters.isEmpty()) {
      Scope shared = scope.closedUses.computeIfAbsent(constraint, unseen -> inner);
      return find(constraint.body(), shared).in(constraint);
    }
    // The text of the constraint speaks of the nodes by the names of its parameters.
    return find(constraint.body(), inner).in(constraint).under(parameters);
  }

  private Explanation.Item item(String name, Sort sort, int number) {
    if (sort == Sort.NODE) {
      return new Explanation.Node(name, graph.nodeId(number));
    }
    return new Explanation.Edge(
        name,
        graph.edgeId(number),
        graph.nodeId(graph.source(number)),
        graph.nodeId(graph.target(number)));
  }
}
