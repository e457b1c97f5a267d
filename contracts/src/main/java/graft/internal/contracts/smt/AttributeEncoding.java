package graft.internal.contracts.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntSort;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks and terms for Z3, with unbounded integers. Unless the formula takes strings or lists apart
 * or joins them, a label is a flag and a number: the integer itself, or a code for any other label.
 * Otherwise it is a sequence; see {@link SequenceEncoding}.
 */
@SuppressWarnings("unchecked") // Z3's methods take generic varargs.
final class AttributeEncoding {
  private final Context z3;
  private final SmtSymbols symbols;
  private final @Nullable SequenceEncoding sequences;
  private final List<Label> coded = new ArrayList<>();

  /** The value of a term, if {@code defined}. Without {@code atoms}, the number says it all. */
  private record Value(
      BoolExpr defined, BoolExpr isInteger, Expr<IntSort> number, @Nullable Expr<?> atoms) {}

  AttributeEncoding(Context z3, SmtSymbols symbols, SmtFormula whole) {
    this.z3 = z3;
    this.symbols = symbols;
    boolean structured =
        SmtFormulas.all(SmtFormula.Compare.class, whole).stream()
            .map(SmtFormula.Compare::comparison)
            .anyMatch(compare -> isStructured(compare.left()) || isStructured(compare.right()));
    sequences = structured ? new SequenceEncoding(z3) : null;
  }

  BoolExpr has(Expr<?> item, LabelSpec spec) {
    return z3.mkAnd(
        spec.label() == null ? z3.mkTrue() : equal(label(item), constant(spec.label())),
        spec.mark() == null ? z3.mkTrue() : marked(item, spec.mark()),
        spec.root() == null
            ? z3.mkTrue()
            : z3.mkEq(symbols.test("root", item), z3.mkBool(spec.root())));
  }

  /** An item has the first mark whose flag is set, so it has exactly one. */
  private BoolExpr marked(Expr<?> item, Mark mark) {
    BoolExpr marked = mark == Mark.UNMARKED ? z3.mkTrue() : symbols.test(mark, item);
    for (Mark other : Mark.values()) {
      if (other != Mark.UNMARKED && (mark == Mark.UNMARKED || other.compareTo(mark) < 0)) {
        marked = z3.mkAnd(marked, z3.mkNot(symbols.test(other, item)));
      }
    }
    return marked;
  }

  BoolExpr compare(Condition.Compare compare, IntFunction<Expr<?>> items) {
    Value left = value(compare.left(), items);
    Value right = value(compare.right(), items);
    BoolExpr holds =
        switch (compare.relation()) {
          case EQUAL -> equal(left, right);
          case UNEQUAL -> z3.mkNot(equal(left, right));
          case LESS -> z3.mkLt(left.number(), right.number());
          case AT_MOST -> z3.mkLe(left.number(), right.number());
          case GREATER -> z3.mkGt(left.number(), right.number());
          case AT_LEAST -> z3.mkGe(left.number(), right.number());
        };
    return z3.mkAnd(
        compare.relation().isOrder()
            ? integers(left, right)
            : z3.mkAnd(left.defined(), right.defined()),
        holds);
  }

  /** The label of an item in a model, or null if that is no label. */
  @Nullable Label read(Expr<?> item, ModelReader model) {
    Value value = label(item);
    if (sequences != null) {
      return sequences.read(atoms(value), model);
    }
    Long number = model.number(value.number());
    if (number == null || model.holds(value.isInteger())) {
      return number == null ? null : Label.of(number);
    }
    return number >= 0 && number < coded.size()
        ? coded.get(number.intValue())
        : Label.of("other" + number);
  }

  private BoolExpr equal(Value left, Value right) {
    return left.atoms() != null && right.atoms() != null
        ? z3.mkEq(left.atoms(), right.atoms())
        : z3.mkAnd(
            z3.mkEq(left.isInteger(), right.isInteger()), z3.mkEq(left.number(), right.number()));
  }

  private Value value(Term term, IntFunction<Expr<?>> items) {
    if (term instanceof Term.Constant constant) {
      return constant(constant.value());
    } else if (term instanceof Term.LabelOf label) {
      return label(items.apply(label.item()));
    } else if (term instanceof Term.Degree degree) {
      return integer(
          z3.mkTrue(),
          symbols.apply(
              degree.incoming() ? "indeg" : "outdeg", z3.getIntSort(), items.apply(degree.node())));
    }
    Value first = value(Terms.children(term).get(0), items);
    if (term instanceof Term.Binary binary) {
      Value second = value(binary.right(), items);
      return binary.operator().isArithmetic()
          ? arithmetic(binary.operator(), first, second)
          : list(
              z3.mkAnd(first.defined(), second.defined()),
              sequences().join(binary.operator(), atoms(first), atoms(second)));
    } else if (term instanceof Term.Unary unary) {
      return unary(unary.function(), first);
    }
    return list(first.defined(), sequences().part(term, atoms(first)));
  }

  private Value unary(Term.Function function, Value operand) {
    if (function == Term.Function.NEGATE) {
      return arithmetic(Term.Operator.MINUS, constant(Label.of(0)), operand);
    }
    Expr<?> atoms = atoms(operand);
    return integer(
        function == Term.Function.CHARS
            ? z3.mkAnd(operand.defined(), sequences().isText(atoms))
            : operand.defined(),
        sequences().size(function, atoms));
  }

  private Value arithmetic(Term.Operator operator, Value left, Value right) {
    BoolExpr defined = integers(left, right);
    Expr<IntSort> a = left.number();
    Expr<IntSort> b = right.number();
    return switch (operator) {
      case PLUS -> integer(defined, z3.mkAdd(a, b));
      case MINUS -> integer(defined, z3.mkSub(a, b));
      case TIMES -> integer(defined, z3.mkMul(a, b));
      // Z3's remainder is never negative, which rounds towards zero only if the dividend is not.
      default ->
          integer(
              z3.mkAnd(defined, z3.mkNot(z3.mkEq(b, z3.mkInt(0)))),
              z3.mkITE(
                  z3.mkGe(a, z3.mkInt(0)),
                  z3.mkDiv(a, b),
                  z3.mkUnaryMinus(z3.mkDiv(z3.mkUnaryMinus(a), b))));
    };
  }

  private BoolExpr integers(Value left, Value right) {
    return z3.mkAnd(left.defined(), left.isInteger(), right.defined(), right.isInteger());
  }

  private Value label(Expr<?> item) {
    return sequences != null
        ? list(
            z3.mkTrue(),
            new SequenceEncoding.Result(
                z3.mkTrue(), symbols.apply("label", sequences.sort(), item)))
        : new Value(
            z3.mkTrue(),
            symbols.test("isInteger", item),
            symbols.apply("number", z3.getIntSort(), item),
            null);
  }

  private Value constant(Label label) {
    if (label.isInteger()) {
      return integer(z3.mkTrue(), z3.mkInt(label.integer()));
    } else if (!coded.contains(label)) {
      coded.add(label);
    }
    return new Value(
        z3.mkTrue(),
        z3.mkFalse(),
        z3.mkInt(coded.indexOf(label)),
        sequences == null ? null : sequences.of(label));
  }

  private Value integer(BoolExpr defined, Expr<IntSort> number) {
    return new Value(defined, z3.mkTrue(), number, null);
  }

  private Value list(BoolExpr defined, SequenceEncoding.Result result) {
    Expr<?> atoms = result.atoms();
    return new Value(
        z3.mkAnd(defined, result.defined()),
        sequences().isInteger(atoms),
        sequences().number(atoms),
        atoms);
  }

  private Expr<?> atoms(Value value) {
    return value.atoms() != null ? value.atoms() : sequences().ofNumber(value.number());
  }

  private SequenceEncoding sequences() {
    return Objects.requireNonNull(sequences);
  }

  private static boolean isStructured(Term term) {
    return term instanceof Term.Index
        || term instanceof Term.Slice
        || term instanceof Term.Unary unary && unary.function() != Term.Function.NEGATE
        || term instanceof Term.Binary binary && !binary.operator().isArithmetic()
        || Terms.children(term).stream().anyMatch(AttributeEncoding::isStructured);
  }
}
