package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.Locale;

/** Prints terms with the brackets that they need. */
final class TermText {
  private static final int LIST = 0;
  private static final int SIGNED = 4;
  private static final int PRIMARY = 5;

  private final NameScope scope;
  private final Style style;
  private final StringBuilder out = new StringBuilder();

  private TermText(NameScope scope, Style style) {
    this.scope = scope;
    this.style = style;
  }

  static String of(Term term, NameScope scope, Style style) {
    return new TermText(scope, style).write(term, LIST).toString();
  }

  /** How tightly the term holds together. */
  private static int level(Term term) {
    return switch (term.kind()) {
      case CONSTANT -> {
        Label value = ((Term.Constant) term).value();
        yield value.atoms().size() > 1
            ? LIST
            : value.isInteger() && value.integer() < 0 ? SIGNED : PRIMARY;
      }
      case UNARY -> ((Term.Unary) term).function() == Term.Function.NEGATE ? SIGNED : PRIMARY;
      case BINARY ->
          switch (((Term.Binary) term).operator()) {
            case JOIN_LISTS -> LIST;
            case JOIN_STRINGS -> 1;
            case PLUS, MINUS -> 2;
            case TIMES, DIVIDE, REMAINDER -> 3;
          };
      case LABEL_OF, DEGREE, INDEX, SLICE -> PRIMARY;
    };
  }

  /** Like the methods below, it returns {@link #out}. */
  private StringBuilder write(Term term, int least) {
    int level = level(term);
    if (level < least) {
      out.append('(');
      return write(term, level).append(')');
    }
    return switch (term.kind()) {
      case CONSTANT -> constant(((Term.Constant) term).value());
      case LABEL_OF -> open("label").append(scope.use(((Term.LabelOf) term).item())).append(')');
      case DEGREE -> {
        Term.Degree degree = (Term.Degree) term;
        open(degree.incoming() ? "indeg" : "outdeg");
        yield out.append(scope.use(degree.node())).append(')');
      }
      case UNARY -> unary((Term.Unary) term);
      case BINARY -> {
        Term.Binary binary = (Term.Binary) term;
        String gap = level == LIST ? "" : " ";
        write(binary.left(), level).append(gap + style.symbol(binary.operator().symbol()) + gap);
        // Lists join the same however they are grouped; sums may overflow in one grouping only.
        yield write(binary.right(), level == LIST ? LIST : level + 1);
      }
      case INDEX -> {
        Term.Index index = (Term.Index) term;
        yield write(index.list(), PRIMARY).append('[').append(index.position()).append(']');
      }
      case SLICE -> {
        Term.Slice slice = (Term.Slice) term;
        open(slice.ofString() ? "substring" : "sublist");
        write(slice.whole(), LIST).append(", ").append(slice.from());
        yield out.append(slice.to() == Term.Slice.END ? "" : ", " + slice.to()).append(')');
      }
    };
  }

  private StringBuilder unary(Term.Unary unary) {
    if (unary.function() == Term.Function.NEGATE) {
      out.append('-');
      return write(unary.operand(), PRIMARY);
    }
    open(unary.function().name().toLowerCase(Locale.ROOT));
    return write(unary.operand(), LIST).append(')');
  }

  private StringBuilder constant(Label value) {
    out.append(value.isBlank() ? style.keyword("empty") : "");
    String separator = "";
    for (Atom atom : value.atoms()) {
      out.append(separator);
      if (atom instanceof Atom.Int integer) {
        out.append(integer.value());
      } else {
        out.append(style.verbatim(Spelling.string(((Atom.Text) atom).value())));
      }
      separator = style.symbol(":");
    }
    return out;
  }

  private StringBuilder open(String function) {
    return out.append(style.keyword(function)).append('(');
  }
}
