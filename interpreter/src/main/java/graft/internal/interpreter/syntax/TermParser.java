package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code term}, and of a comparison of two. */
final class TermParser {
  private static final List<String> FUNCTIONS =
      List.of("label", "indeg", "outdeg", "length", "chars", "size", "sublist", "substring");
  private static final Term.Operator[][] LOOSEST_FIRST = {
    {Term.Operator.JOIN_STRINGS},
    {Term.Operator.PLUS, Term.Operator.MINUS},
    {Term.Operator.TIMES, Term.Operator.DIVIDE, Term.Operator.REMAINDER}
  };

  private final Lexer lexer;
  private final Nesting nesting;

  TermParser(Lexer lexer, Nesting nesting) {
    this.lexer = lexer;
    this.nesting = nesting;
  }

  static boolean isFunction(String word) {
    return FUNCTIONS.contains(word);
  }

  Syntax.ConditionKind comparison() {
    Syntax.Expression left = term();
    Relation relation = relation();
    if (relation == null) {
      throw lexer.expected("a comparison ('==', '!=', '<', '<=', '>' or '>=')");
    }
    Syntax.Expression right = term();
    int at = lexer.start;
    if (relation() != null) {
      throw new SyntaxError(at, "comparisons cannot be chained; join two with 'and'");
    }
    return new Syntax.Comparison(relation, left, right);
  }

  Syntax.Expression term() {
    List<Syntax.Expression> parts = new ArrayList<>();
    do {
      parts.add(series(0));
    } while (lexer.accept(Token.COLON));
    Syntax.Expression list = null;
    for (int next = 0; next < parts.size(); ) {
      // A run of literals is one constant, so that a long list is not a deep term.
      Syntax.Expression part = parts.get(next);
      List<Atom> atoms = new ArrayList<>();
      while (next < parts.size()
          && parts.get(next) instanceof Syntax.Literal literal
          && !literal.value().isBlank()) {
        atoms.addAll(literal.value().atoms());
        next++;
      }
      if (atoms.isEmpty()) {
        next++;
      } else {
        part = new Syntax.Literal(new Label(atoms), part.at());
      }
      list =
          list == null ? part : new Syntax.Infix(Term.Operator.JOIN_LISTS, list, part, part.at());
    }
    return Objects.requireNonNull(list);
  }

  private @Nullable Relation relation() {
    if (lexer.at(Token.LEFT_ARROW)) {
      lexer.advanceOneByte();
      return Relation.LESS;
    }
    for (Relation relation : Relation.values()) {
      if (lexer.acceptSign(relation.symbol())) {
        return relation;
      }
    }
    return null;
  }

  private Syntax.Expression series(int level) {
    if (level == LOOSEST_FIRST.length) {
      return signed();
    }
    Syntax.Expression left = series(level + 1);
    while (true) {
      int at = lexer.start;
      Term.Operator operator = operator(level);
      if (operator == null) {
        return left;
      }
      left = new Syntax.Infix(operator, left, series(level + 1), at);
    }
  }

  private Term.@Nullable Operator operator(int level) {
    for (Term.Operator operator : LOOSEST_FIRST[level]) {
      if (operator == Term.Operator.MINUS ? acceptMinus() : lexer.acceptSign(operator.symbol())) {
        return operator;
      }
    }
    return null;
  }

  /** In a term, {@code --} is two signs. */
  private boolean acceptMinus() {
    boolean found = lexer.at(Token.MINUS) || lexer.at(Token.DASHES);
    if (found) {
      lexer.advanceOneByte();
    }
    return found;
  }

  private Syntax.Expression signed() {
    int at = lexer.start;
    nesting.enter(1, at);
    Syntax.Expression term;
    if (lexer.at(Token.INT) || (lexer.at(Token.MINUS) && lexer.next().at(Token.INT))) {
      term = indexed(new Syntax.Literal(Label.of(lexer.integer("an integer")), at));
    } else if (acceptMinus()) {
      term = new Syntax.Call(Term.Function.NEGATE, signed(), at);
    } else {
      term = indexed(primary());
    }
    nesting.leave(1);
    return term;
  }

  private Syntax.Expression indexed(Syntax.Expression list) {
    Syntax.Expression term = list;
    for (int at = lexer.start; lexer.accept(Token.OPEN_BRACKET); at = lexer.start) {
      term = new Syntax.Element(term, position(), at);
      lexer.expect(Token.CLOSE_BRACKET);
    }
    return term;
  }

  private Syntax.Expression primary() {
    int at = lexer.start;
    if (lexer.accept(Token.OPEN_PAREN)) {
      return closed(term());
    } else if (lexer.at(Token.STRING)) {
      Label value = Label.of(lexer.string());
      lexer.advance();
      return new Syntax.Literal(value, at);
    } else if (lexer.accept("empty")) {
      return new Syntax.Literal(new Label(List.of()), at);
    } else if (!lexer.atName()) {
      throw lexer.expected("a term, such as 1, \"text\" or label(a)");
    }
    Syntax.Name name = lexer.name("a term");
    return lexer.accept(Token.OPEN_PAREN) ? closed(call(name)) : new Syntax.Bare(name, at);
  }

  private Syntax.Expression call(Syntax.Name function) {
    int at = function.at();
    return switch (function.text()) {
      case "label" -> new Syntax.LabelOf(lexer.item("the name of a node or an edge"), at);
      case "indeg" -> new Syntax.Degree(lexer.item("the name of a node"), true, at);
      case "outdeg" -> new Syntax.Degree(lexer.item("the name of a node"), false, at);
      case "length" -> new Syntax.Call(Term.Function.LENGTH, term(), at);
      case "chars" -> new Syntax.Call(Term.Function.CHARS, term(), at);
      case "size" -> new Syntax.Call(Term.Function.SIZE, term(), at);
      case "sublist" -> slice(false, at);
      case "substring" -> slice(true, at);
      default -> {
        String hint = Suggestions.hint(function.text(), FUNCTIONS);
        throw new SyntaxError(
            at,
            function.quoted()
                + " is not a function"
                + (hint.isEmpty() ? "; there are " + String.join(", ", FUNCTIONS) : hint));
      }
    };
  }

  private Syntax.Expression slice(boolean ofString, int at) {
    Syntax.Expression whole = term();
    lexer.expect(Token.COMMA);
    long from = position();
    // The greatest integer, when it is written, is out of range like its neighbour.
    long to = lexer.accept(Token.COMMA) ? Math.min(position(), Term.Slice.END - 1) : Term.Slice.END;
    return new Syntax.Slice(whole, ofString, from, to, at);
  }

  private long position() {
    return lexer.integer("a position, written as an integer");
  }

  private Syntax.Expression closed(Syntax.Expression term) {
    lexer.expect(Token.CLOSE_PAREN);
    return term;
  }
}
