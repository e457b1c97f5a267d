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
 * body is a named constraint, that part. It does not look inside a quantifier over sets.
 */
public final class Explainer {
  /** The most reasons that an explanation has. */
  public static final int MAX_REASONS = 8;

  private final Evaluator evaluator;
  private final HostGraph graph;

  /** A binding of items, with what has been found under it, so that a DAG is not unfolded. */
  private static final class Scope {
    final Context context;
    final int[] slots;
    final Map<Condition, PartialExplanation> found = new IdentityHashMap<>();
    final Map<Constraint, Scope> closedUses;

    Scope(Context context, int[] slots, Map<Constraint, Scope> closedUses) {
      this.context = context;
      this.slots = slots;
      this.closedUses = closedUses;
    }
  }

  public Explainer(Evaluator evaluator) {
    this.evaluator = evaluator;
    graph = evaluator.graph();
  }

  /** Explains the verdict on the evaluator's graph as it is now. */
  public Explanation explain(Condition closed) {
    PartialExplanation finding =
        find(closed, new Scope(Context.EMPTY, new int[0], new IdentityHashMap<>()));
    List<Explanation.Reason> reasons = finding.reasons();
    return new Explanation(
        finding.holds(),
        reasons.subList(0, Math.min(reasons.size(), MAX_REASONS)),
        finding.truncated() || reasons.size() > MAX_REASONS);
  }

  private PartialExplanation find(Condition condition, Scope scope) {
    PartialExplanation finding = scope.found.get(condition);
    if (finding == null) {
      evaluator.meter().tick();
      finding = examine(condition, scope);
      scope.found.put(condition, finding);
    }
    return finding;
  }

  private PartialExplanation examine(Condition condition, Scope scope) {
    if (condition instanceof Condition.Located at) {
      PartialExplanation body =
          at.body() instanceof Condition.Compare compare
              ? compare(compare, at.location().text(), scope)
              : find(at.body(), scope);
      return body.at(at.location());
    } else if (condition instanceof Condition.Compare compare) {
      return compare(compare, "", scope);
    } else if (condition instanceof Condition.Not not) {
      return find(not.operand(), scope).negated();
    } else if (condition instanceof Condition.And and) {
      return junction(and.operands(), true, scope);
    } else if (condition instanceof Condition.Or or) {
      return junction(or.operands(), false, scope);
    } else if (condition instanceof Condition.Iff iff) {
      PartialExplanation left = find(iff.left(), scope);
      PartialExplanation right = find(iff.right(), scope);
      return PartialExplanation.all(left.holds() == right.holds(), List.of(left, right));
    } else if (condition instanceof Condition.Exists exists) {
      return overMatches(exists, scope);
    } else if (condition instanceof Condition.ExistsSet exists) {
      return overSets(exists, scope);
    } else if (condition instanceof Condition.ConstraintRef use) {
      return use(use, scope);
    } else if (condition instanceof Condition.Path reach) {
      // The evaluator often knows that there is none, where a search would walk a whole component.
      Explanation.Route route =
          evaluator.compile(reach, scope.context).holds(scope.slots)
              ? ShortestPath.of(graph, reach, scope.slots, evaluator.meter())
              : null;
      return route == null
          ? PartialExplanation.of(false)
          : PartialExplanation.of(true, List.of(), List.of(route), List.of());
    }
    return PartialExplanation.of(evaluator.compile(condition, scope.context).holds(scope.slots));
  }

  private PartialExplanation compare(Condition.Compare compare, String text, Scope scope) {
    boolean holds = evaluator.compile(compare, scope.context).holds(scope.slots);
    return PartialExplanation.of(
        new Explanation.Compared(
            text,
            holds,
            compare.relation(),
            value(compare.left(), scope),
            value(compare.right(), scope)));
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
    return PartialExplanation.of(outcome.holds(), sets, List.of(), conflict);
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
