package graft.internal.interpreter.syntax;

import graft.internal.contracts.mso.MsoFormula;
import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;

/** The quantifiers and atoms of {@code cond}. */
final class ConditionParser extends LogicParser {
  final TermParser terms;
  private final TermLookahead lookahead;

  ConditionParser(Lexer lexer) {
    super(lexer, new ItemParser(lexer), new Nesting());
    terms = new TermParser(lexer, nesting);
    lookahead = new TermLookahead(lexer);
  }

  @Override
  boolean opensAtom() {
    return lookahead.atComparison();
  }

  @Override
  Syntax.ConditionKind quantified(boolean universal) {
    if (lexer.accept("nodes")) {
      return new Syntax.OverVariables(universal, variables(), MsoFormula.Domain.VS, body());
    } else if (lexer.accept("edges")) {
      return new Syntax.OverVariables(universal, variables(), MsoFormula.Domain.ES, body());
    }
    boolean any = lexer.accept("any");
    if (!any && !lexer.at(Token.OPEN_PAREN)) {
      throw lexer.expected("a pattern such as (v), or 'nodes' or 'edges'", "nodes", "edges");
    }
    List<Syntax.Chain> pattern = items.pattern();
    Syntax.ConditionNode body =
        universal || lexer.at(Token.DOT)
            ? body()
            : new Syntax.ConditionNode(
                new Syntax.Constant(true), lexer.previousEnd, lexer.previousEnd);
    return new Syntax.OverPattern(universal, any, pattern, body);
  }

  @Override
  Syntax.ConditionKind atom() {
    Lexer next = lexer.next();
    if (next.at("is") && (lexer.atName() || lexer.at(Token.INT))) {
      Syntax.Name left = lexer.item("a node or an edge");
      lexer.advance();
      return new Syntax.Identity(left, lexer.item("the name of a node or an edge"));
    } else if (lookahead.atComparison()) {
      return terms.comparison();
    } else if (next.at("in")) {
      Syntax.Operand item = new Syntax.Operand(lexer.item("a node or an edge"), Syntax.Part.WHOLE);
      lexer.advance();
      return new Syntax.Membership(item, lexer.name("the name of a set"));
    } else if (next.at(Token.OPEN_PAREN) && (lexer.at("path") || lexer.at("upath"))) {
      return path();
    } else if (next.at(Token.OPEN_BRACE) && lexer.accept("mso")) {
      lexer.advance();
      Syntax.ConditionNode formula = new FormulaParser(lexer, items, nesting).parse();
      lexer.expect(Token.CLOSE_BRACE);
      return new Syntax.MsoBlock(formula);
    }
    int from = lexer.start;

    if (!lexer.atName()) {
      throw lexer.expected("a condition");
    }
    Syntax.Name name = lexer.name("a condition");
    List<Syntax.Name> arguments = arguments();

    if (lexer.at(Token.DOT) || lexer.at(Token.COMMA) || lexer.at(Token.RIGHT_ARROW)) {
      String hint = Suggestions.hint(name.text(), List.of("exists", "forall"));
      if (!hint.isEmpty()) {
        throw new SyntaxError(from, name.quoted() + " is not a quantifier" + hint);
      }
    }
    return new Syntax.Reference(name, arguments);
  }

  /** {@code [ "(" ITEM { "," ITEM } ")" ]}. */
  private List<Syntax.Name> arguments() {
    List<Syntax.Name> names = new ArrayList<>();
    if (lexer.accept(Token.OPEN_PAREN)) {
      do {
        names.add(lexer.item("the name of a node, an edge or a set"));
      } while (lexer.accept(Token.COMMA));
      lexer.expect(Token.CLOSE_PAREN);
    }
    return names;
  }

  private Syntax.ConditionKind path() {
    boolean directed = lexer.at("path");
    lexer.advance();
    lexer.expect(Token.OPEN_PAREN);
    Syntax.Name from = lexer.item("the name of a node");
    lexer.expect(Token.COMMA);
    Syntax.Name to = lexer.item("the name of a node");
    List<Label> via = new ArrayList<>();
    boolean more = lexer.accept(Token.COMMA);
    if (more && lexer.accept("via")) {
      do {
        via.add(items.label());
      } while (lexer.accept(Token.BAR));
      more = lexer.accept(Token.COMMA);
    }
    List<Syntax.Name> barred = new ArrayList<>();
    if (more) {
      if (!lexer.accept("not")) {
        throw lexer.expected(via.isEmpty() ? "'via' or 'not'" : "'not'", "via", "not");
      }
      do {
        barred.add(lexer.item("the name of an edge"));
      } while (lexer.accept(Token.BAR));
    }
    lexer.expect(Token.CLOSE_PAREN);
    return new Syntax.Path(directed, from, to, via, barred);
  }
}
