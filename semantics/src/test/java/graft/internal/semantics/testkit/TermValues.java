package graft.internal.semantics.testkit;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The oracle's value of a term, as a list of {@code Long}s and {@code String}s, or null. */
final class TermValues {
  private TermValues() {}

  static boolean holds(HostGraph graph, Condition.Compare compare, int[] slots) {
    List<Object> left = of(graph, compare.left(), slots);
    List<Object> right = of(graph, compare.right(), slots);
    if (left == null || right == null) {
      return false;
    } else if (!compare.relation().isOrder()) {
      return left.equals(right) == (compare.relation() == Relation.EQUAL);
    }
    return single(left) instanceof Long a
        && single(right) instanceof Long b
        && compare.relation().symbol().contains(a < b ? "<" : a > b ? ">" : "=");
  }

  static List<Object> of(Label label) {
    return label.atoms().stream()
        .map(atom -> atom instanceof Atom.Int i ? (Object) i.value() : ((Atom.Text) atom).value())
        .toList();
  }

  static List<Object> of(HostGraph graph, Term term, int[] slots) {
    if (term instanceof Term.Constant constant) {
      return of(constant.value());
    } else if (term instanceof Term.LabelOf label) {
      return of(PackedLabel.label(graph.packed(Slot.sort(label.item()), slots[label.item()])));
    } else if (term instanceof Term.Degree degree) {
      return List.of(
          Definitions.items(graph, Sort.EDGE).stream()
              .filter(
                  e ->
                      (degree.incoming() ? graph.target(e) : graph.source(e))
                          == slots[degree.node()])
              .count());
    }
    List<List<Object>> operands =
        Terms.children(term).stream().map(child -> of(graph, child, slots)).toList();
    if (operands.stream().anyMatch(Objects::isNull)) {
      return null;
    }
    List<Object> first = operands.get(0);
    List<String> letters =
        single(first) instanceof String text
            ? text.codePoints().mapToObj(Character::toString).toList()
            : null;
    if (term instanceof Term.Unary unary) {
      return switch (unary.function()) {
        case NEGATE -> binary(Term.Operator.MINUS, List.of(0L), first);
        case LENGTH -> List.of((long) first.size());
        case CHARS -> letters == null ? null : List.of((long) letters.size());
        case SIZE -> List.of((long) (letters == null ? first : letters).size());
      };
    } else if (term instanceof Term.Binary binary) {
      return binary(binary.operator(), first, operands.get(1));
    } else if (term instanceof Term.Index index) {
      return part(
          first, index.position(), index.position() == -1 ? Term.Slice.END : index.position() + 1);
    }
    Term.Slice slice = (Term.Slice) term;
    if (!slice.ofString()) {
      return part(first, slice.from(), slice.to());
    }
    List<String> kept = letters == null ? null : part(letters, slice.from(), slice.to());
    return kept == null ? null : List.of(String.join("", kept));
  }

  private static <T> List<T> part(List<T> whole, long from, long to) {
    long start = from < 0 ? whole.size() + from : from;
    long end = to == Term.Slice.END ? whole.size() : to < 0 ? whole.size() + to : to;
    return 0 <= start && start <= end && end <= whole.size()
        ? whole.subList((int) start, (int) end)
        : null;
  }

  private static List<Object> binary(
      Term.Operator operator, List<Object> left, List<Object> right) {
    if (operator == Term.Operator.JOIN_LISTS) {
      return Stream.concat(left.stream(), right.stream()).toList();
    } else if (operator == Term.Operator.JOIN_STRINGS) {
      return single(left) instanceof String a && single(right) instanceof String b
          ? List.of(a + b)
          : null;
    }
    if (!(single(left) instanceof Long a && single(right) instanceof Long b)
        || operator == Term.Operator.DIVIDE && b == 0) {
      return null;
    }
    BigInteger x = BigInteger.valueOf(a);
    BigInteger y = BigInteger.valueOf(b);
    BigInteger result =
        switch (operator) {
          case PLUS -> x.add(y);
          case MINUS -> x.subtract(y);
          case TIMES -> x.multiply(y);
          default -> x.divide(y);
        };
    if (result.bitLength() >= Long.SIZE) {
      throw new Overflow(result.toString());
    }
    return List.of(result.longValue());
  }

  private static Object single(List<Object> value) {
    return value.size() == 1 ? value.get(0) : null;
  }
}
