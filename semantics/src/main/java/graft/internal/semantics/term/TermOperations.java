package graft.internal.semantics.term;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the operations of terms do to values. Null is "no value". */
public final class TermOperations {
  private TermOperations() {}

  /** The operation on two integers; the caller has ruled out a division by zero. */
  static long arithmetic(Term.Operator operator, long left, long right) {
    try {
      return switch (operator) {
        case PLUS -> Math.addExact(left, right);
        case MINUS -> Math.subtractExact(left, right);
        case TIMES -> Math.multiplyExact(left, right);
        case DIVIDE -> right == -1 ? Math.negateExact(left) : left / right;
        case REMAINDER -> left % right;
        case JOIN_STRINGS, JOIN_LISTS -> throw new IllegalArgumentException("not arithmetic");
      };
    } catch (ArithmeticException e) {
      throw new Overflow(left + " " + operator.symbol() + " " + right);
    }
  }

  /** The value of a term, given those of its {@link Terms#children}; not for a term that reads. */
  public static @Nullable Label apply(Term term, List<Label> operands) {
    return switch (term.kind()) {
      case CONSTANT -> ((Term.Constant) term).value();
      case UNARY -> unary(((Term.Unary) term).function(), operands.get(0));
      case BINARY -> binary(((Term.Binary) term).operator(), operands.get(0), operands.get(1));
      case INDEX -> index((Term.Index) term, operands.get(0).atoms());
      case SLICE -> slice((Term.Slice) term, operands.get(0));
      case LABEL_OF, DEGREE -> throw new IllegalArgumentException("the term reads a graph");
    };
  }

  public static boolean compare(Relation relation, Label left, Label right) {
    if (relation.isOrder()) {
      return left.isInteger()
          && right.isInteger()
          && relation.holds(left.integer(), right.integer());
    }
    return left.equals(right) == (relation == Relation.EQUAL);
  }

  private static @Nullable Label unary(Term.Function function, Label operand) {
    String text = operand.text();
    return switch (function) {
      case NEGATE -> binary(Term.Operator.MINUS, Label.of(0), operand);
      case LENGTH -> Label.of(operand.atoms().size());
      case CHARS -> text == null ? null : Label.of(text.codePointCount(0, text.length()));
      case SIZE -> unary(text == null ? Term.Function.LENGTH : Term.Function.CHARS, operand);
    };
  }

  private static @Nullable Label binary(Term.Operator operator, Label left, Label right) {
    if (operator == Term.Operator.JOIN_LISTS) {
      List<Atom> atoms = new ArrayList<>(left.atoms());
      atoms.addAll(right.atoms());
      return new Label(atoms);
    } else if (operator == Term.Operator.JOIN_STRINGS) {
      String head = left.text();
      String tail = right.text();
      return head == null || tail == null ? null : Label.of(head.concat(tail));
    } else if (!left.isInteger()
        || !right.isInteger()
        || operator.divides() && right.integer() == 0) {
      return null;
    }
    return Label.of(arithmetic(operator, left.integer(), right.integer()));
  }

  private static @Nullable Label index(Term.Index index, List<Atom> atoms) {
    long at = position(index.position(), atoms.size());
    return at < 0 || at >= atoms.size() ? null : new Label(List.of(atoms.get((int) at)));
  }

  private static @Nullable Label slice(Term.Slice slice, Label whole) {
    String text = slice.ofString() ? whole.text() : null;
    if (slice.ofString() && text == null) {
      return null;
    }
    int size = text != null ? text.codePointCount(0, text.length()) : whole.atoms().size();
    long from = position(slice.from(), size);
    long to = slice.to() == Term.Slice.END ? size : position(slice.to(), size);
    if (from < 0 || from > to || to > size) {
      return null;
    }
    return text != null
        ? Label.of(
            text.substring(
                text.offsetByCodePoints(0, (int) from), text.offsetByCodePoints(0, (int) to)))
        : new Label(whole.atoms().subList((int) from, (int) to));
  }

  private static long position(long written, int size) {
    return written < 0 ? written + size : written;
  }
}
