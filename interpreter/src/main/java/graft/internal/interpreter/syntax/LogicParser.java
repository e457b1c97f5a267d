package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Nesting;
import java.util.ArrayList;
import java.util.List;

/** The grammar that conditions and MSO formulae share: connectives, constants and parentheses. */
abstract class LogicParser {
  private static final Syntax.Connective[] LOOSEST_FIRST = Syntax.Connective.values();

  final Lexer lexer;
  final ItemParser items;
  final Nesting nesting;

  LogicParser(Lexer lexer, ItemParser items, Nesting nesting) {
    this.lexer = lexer;
    this.items = items;
    this.nesting = nesting;
  }

  /** What follows {@code exists} or {@code forall}. */
  abstract Syntax.ConditionKind quantified(boolean universal);

  abstract Syntax.ConditionKind atom();

  /** Whether the parenthesis at the cursor is the start of an atom. */
  boolean opensAtom() {
    return false;
  }

  /** {@code cond} or {@code formula}. */
  final Syntax.ConditionNode parse() {
    return series(0);
  }

  /** {@code "." cond}. */
  final Syntax.ConditionNode body() {
    lexer.expect(Token.DOT);
    return parse();
  }

  /** {@code NAME { "," NAME }}. */
  final List<Syntax.Name> variables() {
    List<Syntax.Name> names = new ArrayList<>();
    do {
      names.add(lexer.name("the name of a variable"));
    } while (lexer.accept(Token.COMMA));
    return names;
  }

  /** {@code tighter { connective tighter }}. */
  private Syntax.ConditionNode series(int level) {
    int from = lexer.start;
    List<Syntax.ConditionNode> operands = new ArrayList<>(2);
    do {
      operands.add(level + 1 < LOOSEST_FIRST.length ? series(level + 1) : unary());
    } while (accept(LOOSEST_FIRST[level]));
    return operands.size() == 1
        ? operands.get(0)
        : since(from, new Syntax.Series(LOOSEST_FIRST[level], operands));
  }

  private boolean accept(Syntax.Connective connective) {
    return switch (connective) {
      case IFF -> lexer.accept(Token.IFF);
      case IMPLIES -> lexer.accept(Token.IMPLIES);
      case OR -> lexer.accept("or");
      case AND -> lexer.accept("and");
    };
  }

  private Syntax.ConditionNode unary() {
    int from = lexer.start;
    nesting.enter(1, from);
    Syntax.ConditionNode tree;
    if (lexer.at(Token.OPEN_PAREN) && !opensAtom()) {
      lexer.advance();
      tree = parse();
      if (!lexer.accept(Token.CLOSE_PAREN)) {
        throw lexer.expected("')'", "and", "or");
      }
    } else if (lexer.accept("not")) {
      tree = since(from, new Syntax.Negation(unary()));
    } else if (lexer.accept("exists")) {
      tree = since(from, quantified(false));
    } else if (lexer.accept("forall")) {
      tree = since(from, quantified(true));
    } else if (lexer.accept("true")) {
      tree = since(from, new Syntax.Constant(true));
    } else if (lexer.accept("false")) {
      tree = since(from, new Syntax.Constant(false));
    } else {
      tree = since(from, atom());
    }
    nesting.leave(1);
    return tree;
  }

  private Syntax.ConditionNode since(int from, Syntax.ConditionKind kind) {
    return new Syntax.ConditionNode(kind, from, lexer.previousEnd);
  }
}
