package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Nesting;
import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.gp2.Gp2Tree.Form;
import graft.internal.interpreter.gp2.Gp2Tree.Statement;
import graft.internal.interpreter.gp2.Tokens.Kind;
import graft.internal.interpreter.gp2.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The grammar of declarations and commands, one method for each production. */
final class ProgramParser {
  private final Reporter reporter;
  private final Tokens tokens;
  private final Nesting nesting = new Nesting();
  private int openLocals;

  private ProgramParser(Reporter reporter) {
    this.reporter = reporter;
    tokens = new Tokens(reporter.source);
  }

  /** The declarations, or null after errors: at most one each, reworded by {@code advice}. */
  static @Nullable List<Gp2Tree.Declaration> parse(
      Reporter reporter, UnaryOperator<SyntaxError> advice) {
    return new ProgramParser(reporter).file(advice);
  }

  private @Nullable List<Gp2Tree.Declaration> file(UnaryOperator<SyntaxError> advice) {
    List<Gp2Tree.Declaration> declarations = new ArrayList<>();
    boolean sound = true;
    while (!tokens.at(Kind.END)) {
      int start = tokens.position;
      try {
        declarations.add(declaration());
      } catch (SyntaxError e) {
        SyntaxError error = advice.apply(e);
        reporter.error(error.offset, error.reason);
        if (openLocals > 0) {
          return null; // What follows could be local or global.
        }
        sound = false;
        nesting.leave(nesting.depth);
        tokens.position = Math.max(tokens.position, start + 1);
        while (!tokens.at(Kind.END)
            && !(atDeclaration() && reporter.source.column(tokens.peek().at()) == 1)) {
          tokens.next();
        }
      }
    }
    return sound ? declarations : null;
  }

  private boolean atDeclaration() {
    return tokens.peek().isCapitalised()
        ? tokens.peek(1).is("=")
        : tokens.peek().isSmallName() && tokens.peek(1).is("(");
  }

  private Gp2Tree.Declaration declaration() {
    Token name = tokens.peek();
    if (name.isSmallName() && tokens.peek(1).is("=")) {
      throw new SyntaxError(name.at(), "the name of a procedure starts with a capital letter");
    } else if (name.isCapitalised() && tokens.peek(1).is("(")) {
      throw new SyntaxError(name.at(), "the name of a rule starts with a small letter");
    } else if (name.isSmallName() && tokens.peek(1).is("(")) {
      return new RuleParser(tokens, nesting).rule();
    } else if (!name.isCapitalised()) {
      throw tokens.expected("a rule, as in name(...), or a procedure, as in Name = ...", "where");
    }
    tokens.next();
    tokens.expect("=");
    List<Gp2Tree.Declaration> locals = new ArrayList<>();
    if (tokens.accept("[")) {
      nesting.enter(1, name.at());
      openLocals++;
      while (!tokens.accept("]")) {
        locals.add(declaration());
      }
      openLocals--;
      nesting.leave(1);
    }
    Statement body = sequence();
    boolean beforeDeclaration =
        tokens.at(Kind.WORD) && (tokens.peek(1).is("=") || tokens.peek(1).is("("));
    if (!beforeDeclaration && !tokens.at(Kind.END) && !(openLocals > 0 && tokens.at("]"))) {
      throw tokens.expected("';' or the next declaration", "then", "else");
    }
    return new Gp2Tree.Procedure(name, locals, body);
  }

  private Statement sequence() {
    Token first = tokens.peek();
    nesting.enter(1, first.at());
    List<Statement> parts = new ArrayList<>();
    do {
      parts.add(command());
    } while (tokens.accept(";"));
    nesting.leave(1);
    return parts.size() == 1 ? parts.get(0) : new Statement(Form.SEQUENCE, first, parts);
  }

  private Statement command() {
    Token first = tokens.peek();
    if (tokens.accept("if") || tokens.accept("try")) {
      Statement guard = block();
      if (first.is("if") && !tokens.at("then")) {
        throw tokens.expected("'then'", "then");
      }
      return new Statement(
          first.is("if") ? Form.IF : Form.TRY, first, List.of(guard, arm("then"), arm("else")));
    }
    Statement block = block();
    if (!tokens.accept("or")) {
      return block;
    }
    Statement choice = new Statement(Form.OR, first, List.of(block, block()));
    if (tokens.at("or")) {
      throw new SyntaxError(tokens.peek().at(), "'or' joins just two blocks; write (P or Q) or R");
    }
    return choice;
  }

  private Statement arm(String keyword) {
    return tokens.accept(keyword) ? block() : leaf(Form.SKIP, tokens.peek());
  }

  private Statement block() {
    Statement body = primary();
    return tokens.accept("!") ? new Statement(Form.LOOP, body.token(), List.of(body)) : body;
  }

  private Statement primary() {
    Token first = tokens.peek();
    if (tokens.accept("(")) {
      Statement inner = sequence();
      if (!tokens.accept(")")) {
        throw tokens.expected("';' or ')'", "then", "else");
      }
      return inner;
    } else if (tokens.accept("{")) {
      return ruleSet(first);
    } else if (tokens.accept("skip")) {
      return leaf(Form.SKIP, first);
    } else if (tokens.accept("fail")) {
      return leaf(Form.FAIL, first);
    } else if (tokens.accept("break")) {
      return leaf(Form.BREAK, first);
    } else if (first.is("if") || first.is("try")) {
      throw new SyntaxError(first.at(), first.quoted() + " needs parentheses around it here");
    } else if (atDeclaration()) {
      throw new SyntaxError(
          first.at(), "expected a command, but " + first.quoted() + " starts a declaration");
    } else if (!first.isCapitalised() && !first.isSmallName()) {
      throw tokens.expected("a command");
    }
    return leaf(Form.CALL, tokens.next());
  }

  private Statement ruleSet(Token brace) {
    List<Statement> calls = new ArrayList<>();
    if (!tokens.at("}")) {
      do {
        if (!tokens.peek().isSmallName()) {
          throw tokens.expected("the name of a rule");
        }
        calls.add(leaf(Form.CALL, tokens.next()));
      } while (tokens.accept(","));
    }
    if (!tokens.accept("}")) {
      throw tokens.expected("',' or '}' in a set of rules (commands are grouped by parentheses)");
    }
    return new Statement(Form.SET, brace, calls);
  }

  private static Statement leaf(Form form, Token token) {
    return new Statement(form, token, List.of());
  }
}
