package graft.internal.semantics.reference;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Label;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * The value of an attribute term at a morphism, which is Graft's addition to the paper. A term has
 * none if an operand has none or has the wrong type, a position is out of range, or a divisor is 0.
 */
final class TermValue {
  private TermValue() {}

  /** Throws {@link Overflow} if the value of any subterm is an integer beyond 64 bits. */
  static Optional<Label> of(Term term, Morphism p) {
    return switch (term.kind()) {
      case CONSTANT -> Optional.of(((Term.Constant) term).value());
      case LABEL_OF -> Optional.ofNullable(p.labelOfImage(((Term.LabelOf) term).item()).label());
      case DEGREE -> {
        Term.Degree t = (Term.Degree) term;
        yield Optional.of(Label.of(p.codomain().degree(p.apply(t.node()), t.incoming())));
      }
      case UNARY -> {
        Term.Unary t = (Term.Unary) term;
        yield of(t.operand(), p).flatMap(a -> unary(t.function(), a));
      }
      case BINARY -> {
        Term.Binary t = (Term.Binary) term;
        Optional<Label> left = of(t.left(), p);
        Optional<Label> right = of(t.right(), p);
        yield left.flatMap(a -> right.flatMap(b -> binary(t.operator(), a, b)));
      }
      case INDEX -> {
        Term.Index t = (Term.Index) term;
        long next = t.position() == -1 ? Term.Slice.END : t.position() + 1;
        yield of(t.list(), p).flatMap(a -> sublist(a, t.position(), next));
      }
      case SLICE -> {
        Term.Slice t = (Term.Slice) term;
        yield of(t.whole(), p)
            .flatMap(
                a -> t.ofString() ? substring(a, t.from(), t.to()) : sublist(a, t.from(), t.to()));
      }
    };
  }

  private static Optional<Label> unary(Term.Function function, Label a) {
    return switch (function) {
      case NEGATE -> binary(Term.Operator.MINUS, Label.of(0), a);
      case LENGTH -> Optional.of(Label.of(a.atoms().size()));
      case CHARS -> characters(a).map(all -> Label.of(all.size()));
      case SIZE -> unary(a.text() != null ? Term.Function.CHARS : Term.Function.LENGTH, a);
    };
  }

  private static Optional<Label> binary(Term.Operator operator, Label a, Label b) {
    return switch (operator) {
      case PLUS -> arithmetic(a, operator, b, BigInteger::add);
      case MINUS -> arithmetic(a, operator, b, BigInteger::subtract);
      case TIMES -> arithmetic(a, operator, b, BigInteger::multiply);
      case DIVIDE ->
          b.equals(Label.of(0)) ? Optional.empty() : arithmetic(a, operator, b, BigInteger::divide);
      case REMAINDER ->
          b.equals(Label.of(0))
              ? Optional.empty()
              : arithmetic(a, operator, b, BigInteger::remainder);
      case JOIN_STRINGS ->
          a.text() == null || b.text() == null
              ? Optional.empty()
              : Optional.of(Label.of(a.text() + b.text()));
      case JOIN_LISTS ->
          Optional.of(new Label(Stream.concat(a.atoms().stream(), b.atoms().stream()).toList()));
    };
  }

  private static Optional<Label> arithmetic(
      Label a, Term.Operator operator, Label b, BinaryOperator<BigInteger> exact) {
    if (!a.isInteger() || !b.isInteger()) {
      return Optional.empty();
    }
    BigInteger value =
        exact.apply(BigInteger.valueOf(a.integer()), BigInteger.valueOf(b.integer()));
    if (value.bitLength() >= Long.SIZE) {
      throw new Overflow(a.integer() + " " + operator.symbol() + " " + b.integer());
    }
    return Optional.of(Label.of(value.longValue()));
  }

  private static Optional<Label> sublist(Label a, long from, long to) {
    return part(a.atoms(), from, to).map(Label::new);
  }

  private static Optional<Label> substring(Label a, long from, long to) {
    return characters(a)
        .flatMap(all -> part(all, from, to))
        .map(some -> Label.of(String.join("", some)));
  }

  /** The code points of a label that is one string. */
  private static Optional<List<String>> characters(Label a) {
    return Optional.ofNullable(a.text())
        .map(text -> text.codePoints().mapToObj(Character::toString).toList());
  }

  /** From one position up to and without another. A negative one counts from the end. */
  private static <T> Optional<List<T>> part(List<T> whole, long from, long to) {
    long start = from < 0 ? whole.size() + from : from;
    long end = to == Term.Slice.END ? whole.size() : to < 0 ? whole.size() + to : to;
    return 0 <= start && start <= end && end <= whole.size()
        ? Optional.of(whole.subList((int) start, (int) end))
        : Optional.empty();
  }
}
