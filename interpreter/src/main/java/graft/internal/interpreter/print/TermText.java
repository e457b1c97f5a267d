package graft.internal.interpreter.print;

import graft.internal.interpreter.frontend.Words;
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
    TermText text = new TermText(scope, style);
    text.write(term, LIST);
    return text.out.toString();
  }

  /** How tightly the term holds together. */
  private static int level(Term term) {
    if (term instanceof Term.Binary binary) {
      return switch (binary.operator()) {
        case JOIN_LISTS -> LIST;
        case JOIN_STRINGS -> 1;
        case PLUS, MINUS -> 2;
        case TIMES, DIVIDE -> 3;
      };
    } else if (term instanceof Term.Constant constant) {
      Label value = constant.value();
      return value.atoms().size() > 1
          ? LIST
          : value.isInteger() && value.integer() < 0 ? SIGNED : PRIMARY;
    }
    return term instanceof Term.Unary unary && unary.function() == Term.Function.NEGATE
        ? SIGNED
        : PRIMARY;
  }

  private void write(Term term, int least) {
    int level = level(term);
    out.append(level < least ? "(" : "");
    if (term instanceof Term.Constant constant) {
      constant(constant.value());
    } else if (term instanceof Term.LabelOf label) {
      open("label").append(scope.use(label.item())).append(')');
    } else if (term instanceof Term.Degree degree) {
      open(degree.incoming() ? "indeg" : "outdeg").append(scope.use(degree.node())).append(')');
    } else if (term instanceof Term.Unary unary) {
      unary(unary);
    } else if (term instanceof Term.Binary binary) {
      write(binary.left(), level);
      String gap = level == LIST ? "" : " ";
      out.append(gap).append(style.symbol(binary.operator().symbol())).append(gap);
      // Lists join the same however they are grouped; sums may overflow in one grouping only.
      write(binary.right(), level == LIST ? LIST : level + 1);
    } else if (term instanceof Term.Index index) {
      write(index.list(), PRIMARY);
      out.append('[').append(index.position()).append(']');
    } else {
      Term.Slice slice = (Term.Slice) term;
      open(slice.ofString() ? "substring" : "sublist");
      write(slice.whole(), LIST);
      out.append(", ").append(slice.from());
      out.append(slice.to() == Term.Slice.END ? "" : ", " + slice.to()).append(')');
    }
    out.append(level < least ? ")" : "");
  }

  private void unary(Term.Unary unary) {
    if (unary.function() == Term.Function.NEGATE) {
      out.append('-');
      write(unary.operand(), PRIMARY);
    } else {
      open(unary.function().name().toLowerCase(Locale.ROOT));
      write(unary.operand(), LIST);
      out.append(')');
    }
  }

  private void constant(Label value) {
    out.append(value.isBlank() ? style.keyword("empty") : "");
    String separator = "";
    for (Atom atom : value.atoms()) {
      out.append(separator);
      if (atom instanceof Atom.Int integer) {
        out.append(integer.value());
      } else {
        out.append(style.verbatim(Words.string(((Atom.Text) atom).value())));
      }
      separator = style.symbol(":");
    }
  }

  private StringBuilder open(String function) {
    return out.append(style.keyword(function)).append('(');
  }
}
