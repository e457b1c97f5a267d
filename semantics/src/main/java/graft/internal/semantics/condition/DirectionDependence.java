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
public final class DirectionDependence {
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
          switch (term.kind()) {
            case DEGREE -> true;
            case CONSTANT, LABEL_OF -> false;
            case UNARY, BINARY, INDEX, SLICE ->
                !isWholeDegree(term) && Terms.children(term).stream().anyMatch(this::in);
          };
      known.put(term, answer);
    }
    return answer;
  }

  private boolean atTop(Condition condition) {
    return switch (condition.kind()) {
      case TRUTH, NOT, AND, OR, IFF, EXISTS_SET, MEMBER, HAS_LABEL, LOCATED -> false;
      case DIRECTED -> true;
      case PATH -> ((Condition.Path) condition).directed();
      case CONSTRAINT_REF -> in(((Condition.ConstraintRef) condition).constraint().body());
      case COMPARE ->
          in(((Condition.Compare) condition).left()) || in(((Condition.Compare) condition).right());
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        yield in(exists.pattern()) && !treatsEndsAlike(exists);
      }
    };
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
        number = number(List.of(condition.kind(), operands, details(condition)));
        done.put(condition, number);
      }
      return number;
    }

    private Object details(Condition condition) {
      return switch (condition.kind()) {
        case NOT, AND, OR, IFF, LOCATED -> "";
        case TRUTH -> condition;
        case EXISTS_SET -> ((Condition.ExistsSet) condition).sort();
        case DIRECTED -> slots(condition);
        case MEMBER -> List.of(slots(condition), ((Condition.Member) condition).set());
        case HAS_LABEL -> List.of(slots(condition), ((Condition.HasLabel) condition).spec());
        case CONSTRAINT_REF -> {
          Constraint constraint = ((Condition.ConstraintRef) condition).constraint();
          yield List.of(slots(condition), constraint.location(), constraint.name());
        }
        case EXISTS -> {
          Pattern pattern = ((Condition.Exists) condition).pattern();
          List<Object> parts = new ArrayList<>(pattern.nodes());
          for (Pattern.Edge edge : pattern.edges()) {
            parts.add(List.of(ends(edge.source(), edge.target(), edge.directed()), edge.spec()));
          }
          yield parts;
        }
        case PATH -> {
          Condition.Path path = (Condition.Path) condition;
          yield List.of(ends(path.from(), path.to(), path.directed()), path.via(), path.barred());
        }
        case COMPARE -> {
          Condition.Compare compare = (Condition.Compare) condition;
          Relation relation = compare.relation();
          yield List.of(
              relation, pair(of(compare.left()), of(compare.right()), relation.isOrder()));
        }
      };
    }

    private List<Integer> slots(Condition atom) {
      return Conditions.mentioned(atom).stream().map(this::swapped).toList();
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
      return switch (term.kind()) {
        case CONSTANT -> term;
        case LABEL_OF -> new Term.LabelOf(swapped(Terms.slot(term)));
        case DEGREE -> new Term.Degree(swapped(Terms.slot(term)), ((Term.Degree) term).incoming());
        case UNARY, INDEX, SLICE ->
            Terms.withChildren(term, List.of(Terms.of(of(Terms.children(term).get(0)))));
        case BINARY -> {
          Term.Binary binary = (Term.Binary) term;
          Term.Operator operator = binary.operator();
          boolean ordered = operator != Term.Operator.PLUS && operator != Term.Operator.TIMES;
          yield List.of(operator, pair(of(binary.left()), of(binary.right()), ordered));
        }
      };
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
