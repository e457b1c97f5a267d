package graft.internal.interpreter.syntax;

import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import java.util.ArrayList;
import java.util.List;

/** The grammar of {@code command}, one method for each production. */
final class CommandParser {
  private final Lexer lexer;
  private final ConditionParser conditions;

  CommandParser(ConditionParser conditions) {
    this.conditions = conditions;
    lexer = conditions.lexer;
  }

  /** Reads a command and the token that closes it. */
  Syntax.Statement command(Token closing) {
    int at = lexer.start;
    conditions.nesting.enter(1, at);
    List<Syntax.Statement> parts = new ArrayList<>();
    do {
      parts.add(choice());
    } while (lexer.accept(Token.SEMICOLON) && !lexer.at(closing));
    if (!lexer.accept(closing)) {
      throw lexer.expected("';' or " + closing.description, "invariant", "then", "else", "or");
    }
    conditions.nesting.leave(1);
    return parts.size() == 1 ? parts.get(0) : new Syntax.Statement(new Syntax.Steps(parts), at);
  }

  private Syntax.Statement choice() {
    int at = lexer.start;
    List<Syntax.Statement> parts = new ArrayList<>();
    do {
      parts.add(branch());
    } while (lexer.accept("or"));
    return parts.size() == 1 ? parts.get(0) : new Syntax.Statement(new Syntax.Options(parts), at);
  }

  private Syntax.Statement branch() {
    int at = lexer.start;
    boolean keepsGuard = lexer.accept("try");
    if (!keepsGuard && !lexer.accept("if")) {
      return block();
    }
    Syntax.Statement guard = block();
    if (!keepsGuard && !lexer.at("then")) {
      throw lexer.expected("'then'", "then");
    }
    return new Syntax.Statement(
        new Syntax.Guarded(keepsGuard, guard, arm("then"), arm("else")), at);
  }

  private Syntax.Statement arm(String keyword) {
    return lexer.accept(keyword)
        ? block()
        : new Syntax.Statement(new Syntax.Primitive(Command.SKIP), lexer.previousEnd);
  }

  /** {@code P*} is {@code (P or break)!}. */
  private Syntax.Statement block() {
    Syntax.Statement block = primary();
    while (true) {
      int at = lexer.start;
      if (lexer.acceptSign("*")) {
        Syntax.Statement leave = new Syntax.Statement(new Syntax.Primitive(Command.BREAK), at);
        block = new Syntax.Statement(new Syntax.Options(List.of(block, leave)), block.at());
      } else if (!lexer.accept(Token.BANG)) {
        return block;
      }
      List<Syntax.Clause> invariants = new ArrayList<>();
      while (lexer.at("invariant")) {
        invariants.add(clause(Contract.Kind.INVARIANT));
      }
      block = new Syntax.Statement(new Syntax.Repetition(block, invariants), block.at());
    }
  }

  private Syntax.Statement primary() {
    int at = lexer.start;
    return lexer.accept(Token.OPEN_PAREN)
        ? command(Token.CLOSE_PAREN)
        : new Syntax.Statement(action(), at);
  }

  private Syntax.Action action() {
    if (lexer.accept(Token.OPEN_BRACE)) {
      return ruleSet();
    } else if (lexer.accept("skip")) {
      return new Syntax.Primitive(Command.SKIP);
    } else if (lexer.accept("fail")) {
      return new Syntax.RuleSet(List.of());
    } else if (lexer.accept("break")) {
      return new Syntax.Primitive(Command.BREAK);
    } else if (lexer.at("assert")) {
      return new Syntax.Assertion(clause(Contract.Kind.ASSERT));
    } else if (lexer.at("if") || lexer.at("try")) {
      throw lexer.error("'" + lexer.text() + "' needs parentheses around it inside another branch");
    } else if (!lexer.atName()) {
      throw lexer.expected("a command");
    }
    return new Syntax.Invocation(lexer.name("a command"));
  }

  private Syntax.Action ruleSet() {
    List<Syntax.Name> names = new ArrayList<>();
    if (!lexer.at(Token.CLOSE_BRACE)) {
      do {
        names.add(lexer.name("the name of a rule"));
      } while (lexer.accept(Token.COMMA));
    }
    if (!lexer.accept(Token.CLOSE_BRACE)) {
      throw lexer.expected("',' or '}' in a set of rules (commands are grouped by parentheses)");
    }
    return new Syntax.RuleSet(names);
  }

  /** {@code keyword "(" cond ")"}. */
  private Syntax.Clause clause(Contract.Kind kind) {
    int at = lexer.start;
    lexer.advance();
    lexer.expect(Token.OPEN_PAREN);
    Syntax.ConditionNode condition = conditions.parse();
    lexer.expect(Token.CLOSE_PAREN);
    return new Syntax.Clause(kind, condition, at);
  }
}
