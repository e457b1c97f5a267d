package graft.internal.semantics.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds out whether reversing an edge of a graph can change the truth of a condition or the value
 * of a term. It goes by the text, so "no" is certain and "yes" is likely.
 */
public final class DirectionUse {
  private final Map<Object, Boolean> known = new IdentityHashMap<>();

  /** Whether the pattern has a directed edge that is no loop. */
  public static boolean in(Pattern pattern) {
    return pattern.edges().stream()
        .anyMatch(edge -> edge.directed() && edge.source() != edge.target());
  }

  public boolean in(Condition condition) {
    Boolean answer = known.get(condition);
    if (answer == null) {
      answer = atTop(condition) || Conditions.children(condition).stream().anyMatch(this::in);
      known.put(condition, answer);
    }
    return answer;
  }

  public boolean in(Term term) {
    Boolean answer = known.get(term);
    if (answer == null) {
      answer =
          term instanceof Term.Degree
              || (!isWholeDegree(term) && Terms.children(term).stream().anyMatch(this::in));
      known.put(term, answer);
    }
    return answer;
  }

  private boolean atTop(Condition condition) {
    if (condition instanceof Condition.Exists exists) {
      return in(exists.pattern()) && !treatsEndsAlike(exists);
    } else if (condition instanceof Condition.Compare compare) {
      return in(compare.left()) || in(compare.right());
    } else if (condition instanceof Condition.ConstraintRef use) {
      return in(use.constraint().body());
    }
    return condition instanceof Condition.Directed
        || (condition instanceof Condition.Path reach && reach.directed());
  }

  private static boolean isWholeDegree(Term term) {
    return term instanceof Term.Binary sum
        && sum.operator() == Term.Operator.PLUS
        && sum.left() instanceof Term.Degree one
        && sum.right() instanceof Term.Degree other
        && one.node() == other.node()
        && one.incoming() != other.incoming();
  }

  /** As in {@code forall (v)->(w) . v in X or w in X}, which says the same of {@code (w)->(v)}. */
  private static boolean treatsEndsAlike(Condition.Exists exists) {
    Pattern pattern = exists.pattern();
    Pattern.Edge edge = pattern.edges().get(0);
    int first = pattern.nodeSlot(0);
    if (pattern.edges().size() > 1
        || Slot.index(edge.source()) < Slot.index(first)
        || Slot.index(edge.target()) < Slot.index(first)
        || !pattern.item(edge.source()).spec().equals(pattern.item(edge.target()).spec())) {
      return false;
    }
    Map<Object, Integer> numbers = new HashMap<>();
    return new Numbering(numbers, edge.source(), edge.target()).of(exists.body())
        == new Numbering(numbers, first, first).of(exists.body());
  }

  /** Numbers conditions with two slots swapped; the order of commuting operands does not count. */
  private static final class Numbering {
    private final Map<Object, Integer> numbers;
    private final Map<Object, Integer> done = new IdentityHashMap<>();
    private final int one;
    private final int other;

    Numbering(Map<Object, Integer> numbers, int one, int other) {
      this.numbers = numbers;
      this.one = one;
      this.other = other;
    }

    int of(Condition condition) {
      Integer number = done.get(condition);
      if (number == null) {
        List<Integer> operands =
            Conditions.children(condition).stream().map(this::of).sorted().toList();
        number = number(List.of(condition.getClass(), operands, details(condition)));
        done.put(condition, number);
      }
      return number;
    }

    private Object details(Condition condition) {
      if (condition instanceof Condition.Exists exists) {
        List<Object> parts = new ArrayList<>(exists.pattern().nodes());
        for (Pattern.Edge edge : exists.pattern().edges()) {
          parts.add(List.of(ends(edge.source(), edge.target(), edge.directed()), edge.spec()));
        }
        return parts;
      } else if (condition instanceof Condition.Path path) {
        return List.of(ends(path.from(), path.to(), path.directed()), path.via(), path.barred());
      } else if (condition instanceof Condition.Compare compare) {
        Relation relation = compare.relation();
        return List.of(relation, pair(of(compare.left()), of(compare.right()), relation.isOrder()));
      } else if (condition instanceof Condition.Member member) {
        return List.of(swapped(member.item()), member.set());
      } else if (condition instanceof Condition.HasLabel has) {
        return List.of(swapped(has.item()), has.spec());
      } else if (condition instanceof Condition.ConstraintRef use) {
        return List.of(
            use.constraint().location(),
            use.constraint().name(),
            use.arguments().stream().map(this::swapped).toList());
      } else if (condition instanceof Condition.ExistsSet exists) {
        return exists.sort();
      }
      return condition instanceof Condition.Truth ? condition : "";
    }

    private int of(Term term) {
      Integer number = done.get(term);
      if (number == null) {
        number = number(details(term));
        done.put(term, number);
      }
      return number;
    }

    private Object details(Term term) {
      if (term instanceof Term.LabelOf label) {
        return new Term.LabelOf(swapped(label.item()));
      } else if (term instanceof Term.Degree degree) {
        return new Term.Degree(swapped(degree.node()), degree.incoming());
      } else if (term instanceof Term.Binary binary) {
        Term.Operator operator = binary.operator();
        boolean ordered = operator != Term.Operator.PLUS && operator != Term.Operator.TIMES;
        return List.of(operator, pair(of(binary.left()), of(binary.right()), ordered));
      }
      List<Term> operands = Terms.children(term).stream().map(part -> Terms.of(of(part))).toList();
      return List.of(operands.isEmpty() ? term : Terms.withChildren(term, operands));
    }

    private List<Object> ends(int source, int target, boolean directed) {
      return pair(swapped(source), swapped(target), directed);
    }

    private static List<Object> pair(int first, int second, boolean ordered) {
      return ordered || first < second
          ? List.of(ordered, first, second)
          : List.of(ordered, second, first);
    }

    private int swapped(int slot) {
      return slot == one ? other : slot == other ? one : slot;
    }

    private int number(Object key) {
      return numbers.computeIfAbsent(key, unused -> numbers.size());
    }
  }
}
