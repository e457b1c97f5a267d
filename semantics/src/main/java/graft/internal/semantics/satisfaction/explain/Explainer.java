package graft.internal.semantics.satisfaction.explain;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.match.Check;
import graft.internal.semantics.satisfaction.Evaluator;
import graft.internal.semantics.satisfaction.sets.SetQuantifier;
import graft.internal.semantics.term.Reading;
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
    final Map<Condition, Finding> found = new IdentityHashMap<>();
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
    Finding finding = find(closed, new Scope(Context.EMPTY, new int[0], new IdentityHashMap<>()));
    List<Explanation.Reason> reasons = finding.reasons();
    return new Explanation(
        finding.holds(),
        reasons.subList(0, Math.min(reasons.size(), MAX_REASONS)),
        finding.truncated() || reasons.size() > MAX_REASONS);
  }

  private Finding find(Condition condition, Scope scope) {
    Finding finding = scope.found.get(condition);
    if (finding == null) {
      evaluator.meter().tick();
      finding = examine(condition, scope);
      scope.found.put(condition, finding);
    }
    return finding;
  }

  private Finding examine(Condition condition, Scope scope) {
    if (condition instanceof Condition.At at) {
      Finding body =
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
      Finding left = find(iff.left(), scope);
      Finding right = find(iff.right(), scope);
      return Finding.all(left.holds() == right.holds(), List.of(left, right));
    } else if (condition instanceof Condition.Exists exists) {
      return overMatches(exists, scope);
    } else if (condition instanceof Condition.ExistsSet exists) {
      return overSets(exists, scope);
    } else if (condition instanceof Condition.Use use) {
      return use(use, scope);
    } else if (condition instanceof Condition.Reach reach) {
      // The evaluator often knows that there is none, where a search would walk a whole component.
      Explanation.Route route =
          evaluator.compile(reach, scope.context).holds(scope.slots)
              ? ShortestPath.of(graph, reach, scope.slots, evaluator.meter())
              : null;
      return route == null
          ? Finding.of(false)
          : Finding.of(true, List.of(), List.of(route), List.of());
    }
    return Finding.of(evaluator.compile(condition, scope.context).holds(scope.slots));
  }

  private Finding compare(Condition.Compare compare, String text, Scope scope) {
    boolean holds = evaluator.compile(compare, scope.context).holds(scope.slots);
    return Finding.of(
        new Explanation.Compared(
            text,
            holds,
            compare.relation(),
            value(compare.left(), scope),
            value(compare.right(), scope)));
  }

  private @Nullable Label value(Term side, Scope scope) {
    try {
      return Reading.of(side, graph, evaluator.meter()).label(scope.slots);
    } catch (Overflow beyondTheVerdict) {
      // The other side settled the comparison, so this one was never needed.
      return null;
    }
  }

  private Finding junction(List<Condition> operands, boolean neutral, Scope scope) {
    List<Finding> parts = new ArrayList<>();
    for (Condition operand : operands) {
      Finding part = find(operand, scope);
      if (part.holds() != neutral) {
        return part.decisive();
      }
      parts.add(part);
    }
    return parts.isEmpty() ? Finding.of(neutral) : Finding.all(neutral, parts);
  }

  private Finding overMatches(Condition.Exists exists, Scope scope) {
    Pattern pattern = exists.pattern();
    int[] match = new int[pattern.inner().width()];
    Check keep =
        offered -> {
          System.arraycopy(offered, 0, match, 0, Math.min(offered.length, match.length));
          return true;
        };
    if (!evaluator.search(pattern, exists.body()).find(scope.slots, keep)) {
      return Finding.of(false);
    }
    List<Explanation.Item> items = new ArrayList<>();
    for (int slot : pattern.slots()) {
      items.add(item(pattern.item(slot).name(), Slot.sort(slot), match[slot]));
    }
    return find(exists.body(), new Scope(pattern.inner(), match, scope.closedUses)).under(items);
  }

  private Finding overSets(Condition.ExistsSet exists, Scope scope) {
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
    return Finding.of(outcome.holds(), sets, List.of(), conflict);
  }

  private Finding use(Condition.Use use, Scope scope) {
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
