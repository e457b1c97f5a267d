package graft.internal.interpreter.syntax;

import graft.internal.contracts.mso.MsoFormula;
import graft.internal.interpreter.frontend.Nesting;
import graft.internal.semantics.graph.Label;
import java.util.List;

/** The quantifiers and atoms inside {@code mso { }}. */
final class FormulaParser extends LogicParser {
  FormulaParser(Lexer lexer, ItemParser items, Nesting nesting) {
    super(lexer, items, nesting);
  }

  @Override
  Syntax.ConditionKind quantified(boolean universal) {
    List<Syntax.Name> names = variables();
    lexer.expect(Token.COLON);
    for (MsoFormula.Domain domain : MsoFormula.Domain.values()) {
      if (lexer.accept(domain.name())) {
        return new Syntax.OverVariables(universal, names, domain, body());
      }
    }
    throw lexer.expected("V, E, VS or ES", "V", "E", "VS", "ES");
  }

  @Override
  Syntax.ConditionKind atom() {
    int from = lexer.start;
    boolean ofLabel = acceptCall("label");
    Syntax.Operand left = operand();
    if (ofLabel) {
      lexer.expect(Token.CLOSE_PAREN);
    } else if (lexer.accept("in")) {
      return new Syntax.Membership(left, lexer.name("the name of a set"));
    }
    boolean equal = lexer.accept(Token.EQUAL);
    if (!equal && !lexer.accept(Token.UNEQUAL)) {
      throw lexer.expected(ofLabel ? "'==' or '!='" : "'==', '!=' or 'in'");
    }
    Syntax.ConditionKind test =
        ofLabel ? new Syntax.LabelTest(left, label()) : new Syntax.Equation(left, operand());
    return equal
        ? test
        : new Syntax.Negation(new Syntax.ConditionNode(test, from, lexer.previousEnd));
  }

  private Label label() {
    // A bare word would look like a variable.
    if (lexer.at(Token.WORD) && !lexer.at("empty")) {
      throw lexer.expected("a string in quotes, an integer or 'empty'", "empty");
    }
    return items.label();
  }

  private Syntax.Operand operand() {
    Syntax.Part part =
        acceptCall("s")
            ? Syntax.Part.SOURCE
            : acceptCall("t") ? Syntax.Part.TARGET : Syntax.Part.WHOLE;
    Syntax.Name name = lexer.name("a variable");
    if (part != Syntax.Part.WHOLE) {
      lexer.expect(Token.CLOSE_PAREN);
    }
    return new Syntax.Operand(name, part);
  }

  private boolean acceptCall(String function) {
    return lexer.at(function)
        && lexer.next().at(Token.OPEN_PAREN)
        && lexer.accept(function)
        && lexer.accept(Token.OPEN_PAREN);
  }
}
