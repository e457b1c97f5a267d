package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.gp2.Gp2Tree.Expression;
import graft.internal.interpreter.gp2.Tokens.Kind;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import java.util.ArrayList;
import java.util.List;

/**
 * The grammar of labels. From loose to tight: {@code :}, {@code + -}, {@code * /}, unary minus,
 * {@code .}.
 */
final class LabelParser {
  private final Tokens tokens;
  private final Nesting nesting;

  LabelParser(Tokens tokens, Nesting nesting) {
    this.tokens = tokens;
    this.nesting = nesting;
  }

  Gp2Tree.Marked marked() {
    int start = tokens.position;
    List<Expression> list = list();
    String text = tokens.since(start);
    if (!tokens.accept("#")) {
      return new Gp2Tree.Marked(list, text, Mark.UNMARKED, tokens.peek().at());
    }
    Mark mark = Mark.named(tokens.peek().text());
    if (mark == Mark.UNMARKED || (mark == null && !tokens.at("any"))) {
      throw tokens.expected(
          "a mark (red, green, blue, grey, dashed or any)",
          "red",
          "green",
          "blue",
          "grey",
          "dashed",
          "any");
    }
    return new Gp2Tree.Marked(list, text, mark, tokens.next().at());
  }

  List<Expression> list() {
    List<Expression> list = new ArrayList<>();
    do {
      if (!tokens.accept("empty")) {
        list.add(sum());
      }
    } while (tokens.accept(":"));
    return list;
  }

  private Expression sum() {
    Expression sum = product();
    while (tokens.at("+") || tokens.at("-")) {
      sum = operation(tokens.next(), sum, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = factor();
    while (tokens.at("*") || tokens.at("/")) {
      product = operation(tokens.next(), product, factor());
    }
    return product;
  }

  private Expression factor() {
    nesting.enter(1, tokens.peek().at());
    Expression factor;
    if (tokens.at("-") && tokens.peek(1).kind() != Kind.INTEGER) {
      factor = operation(tokens.next(), factor());
    } else {
      factor = primary();
      while (tokens.at(".")) {
        factor = operation(tokens.next(), factor, primary());
      }
    }
    nesting.leave(1);
    return factor;
  }

  private Expression primary() {
    Token first = tokens.peek();
    if (first.is("-") && tokens.peek(1).kind() == Kind.INTEGER) {
      return integer(tokens.next(), "-" + tokens.next().text());
    } else if (tokens.at(Kind.INTEGER)) {
      return integer(first, tokens.next().text());
    } else if (tokens.at(Kind.STRING)) {
      return new Gp2Tree.Literal(
          tokens.next(), Label.of(first.text().substring(1, first.text().length() - 1)));
    } else if (first.isSmallName()) {
      return new Gp2Tree.Use(tokens.next());
    }
    Expression inner;
    if (tokens.accept("(")) {
      inner = sum();
    } else if (tokens.accept("length") || tokens.accept("indeg") || tokens.accept("outdeg")) {
      tokens.expect("(");
      inner =
          new Gp2Tree.Measure(first, first.is("length") ? tokens.variable() : tokens.id("a node"));
    } else {
      throw tokens.expected("an integer, a string or a variable (the blank label is 'empty')");
    }
    tokens.expect(")");
    return inner;
  }

  private static Expression integer(Token first, String digits) {
    try {
      return new Gp2Tree.Literal(first, Label.of(Long.parseLong(digits)));
    } catch (NumberFormatException e) {
      throw new SyntaxError(first.at(), "this integer does not fit into 64 bits");
    }
  }

  /** A chain of operators is as deep as it is long, though the parser does not recurse on it. */
  private Expression operation(Token operator, Expression... operands) {
    int height = 1;
    for (Expression operand : operands) {
      if (operand instanceof Gp2Tree.Operation inner) {
        height = Math.max(height, inner.height() + 1);
      }
    }
    nesting.enter(height, operator.at());
    nesting.leave(height);
    return new Gp2Tree.Operation(operator, List.of(operands), height);
  }
}
