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
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Label specs and terms for Z3, with unbounded integers. Unless the formula takes strings or lists
 * apart or joins them, a label is a flag and a number: the integer itself, or a code for any other
 * label. Otherwise it is a sequence; see {@link SequenceEncoding}.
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
    return switch (term.kind()) {
      case CONSTANT -> constant(((Term.Constant) term).value());
      case LABEL_OF -> label(items.apply(((Term.LabelOf) term).item()));
      case DEGREE -> {
        Term.Degree degree = (Term.Degree) term;
        String name = degree.incoming() ? "indeg" : "outdeg";
        yield integer(
            z3.mkTrue(), symbols.apply(name, z3.getIntSort(), items.apply(degree.node())));
      }
      case UNARY -> {
        Term.Unary unary = (Term.Unary) term;
        yield unary(unary.function(), value(unary.operand(), items));
      }
      case BINARY -> {
        Term.Binary binary = (Term.Binary) term;
        yield binary(binary.operator(), value(binary.left(), items), value(binary.right(), items));
      }
      case INDEX -> {
        Value whole = value(((Term.Index) term).list(), items);
        yield list(whole.defined(), sequences().index((Term.Index) term, atoms(whole)));
      }
      case SLICE -> {
        Value whole = value(((Term.Slice) term).whole(), items);
        yield list(whole.defined(), sequences().slice((Term.Slice) term, atoms(whole)));
      }
    };
  }

  private Value unary(Term.Function function, Value operand) {
    return switch (function) {
      case NEGATE -> binary(Term.Operator.MINUS, constant(Label.of(0)), operand);
      case LENGTH -> integer(operand.defined(), sequences().length(atoms(operand)));
      case SIZE -> integer(operand.defined(), sequences().size(atoms(operand)));
      case CHARS ->
          integer(
              z3.mkAnd(operand.defined(), sequences().isText(atoms(operand))),
              sequences().chars(atoms(operand)));
    };
  }

  private Value binary(Term.Operator operator, Value left, Value right) {
    BoolExpr defined =
        operator.isArithmetic() ? integers(left, right) : z3.mkAnd(left.defined(), right.defined());
    Expr<IntSort> a = left.number();
    Expr<IntSort> b = right.number();
    return switch (operator) {
      case PLUS -> integer(defined, z3.mkAdd(a, b));
      case MINUS -> integer(defined, z3.mkSub(a, b));
      case TIMES -> integer(defined, z3.mkMul(a, b));
      case DIVIDE -> division(defined, a, b, z3::mkDiv);
      case REMAINDER -> division(defined, a, b, z3::mkMod);
      case JOIN_LISTS -> list(defined, sequences().joinLists(atoms(left), atoms(right)));
      case JOIN_STRINGS -> list(defined, sequences().joinStrings(atoms(left), atoms(right)));
    };
  }

  /** Z3's remainder is never negative, which rounds towards zero only if the dividend is not. */
  private Value division(
      BoolExpr defined, Expr<IntSort> a, Expr<IntSort> b, BinaryOperator<Expr<IntSort>> euclidean) {
    return integer(
        z3.mkAnd(defined, z3.mkNot(z3.mkEq(b, z3.mkInt(0)))),
        z3.mkITE(
            z3.mkGe(a, z3.mkInt(0)),
            euclidean.apply(a, b),
            z3.mkUnaryMinus(euclidean.apply(z3.mkUnaryMinus(a), b))));
  }

  private BoolExpr integers(Value left, Value right) {
    return z3.mkAnd(left.defined(), left.isInteger(), right.defined(), right.isInteger());
  }

  private Value label(Expr<?> item) {
    if (sequences != null) {
      Expr<?> atoms = symbols.apply("label", sequences.sort(), item);
      return list(z3.mkTrue(), new SequenceEncoding.Result(z3.mkTrue(), atoms));
    }
    BoolExpr isInteger = symbols.test("isInteger", item);
    return new Value(z3.mkTrue(), isInteger, symbols.apply("number", z3.getIntSort(), item), null);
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
    boolean own =
        switch (term.kind()) {
          case CONSTANT, LABEL_OF, DEGREE -> false;
          case UNARY -> ((Term.Unary) term).function() != Term.Function.NEGATE;
          case BINARY -> !((Term.Binary) term).operator().isArithmetic();
          case INDEX, SLICE -> true;
        };
    return own || Terms.children(term).stream().anyMatch(AttributeEncoding::isStructured);
  }
}
