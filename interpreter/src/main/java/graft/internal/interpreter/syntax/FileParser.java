package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.frontend.SyntaxError;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Contract;
import java.util.ArrayList;
import java.util.List;

/** The grammar of {@code file}. After an error it goes on at the next declaration. */
final class FileParser {
  private static final String[] STARTERS = {"import", "graph", "rule", "constraint", "program"};

  private final List<Syntax.Name> imports = new ArrayList<>();
  private final List<Syntax.Declaration> declarations = new ArrayList<>();
  private final Lexer lexer;
  private final ConditionParser conditions;

  private FileParser(Source source) {
    lexer = new Lexer(source.bytes(), 0);
    conditions = new ConditionParser(lexer);
  }

  static Syntax.Unit parse(Reporter reporter) {
    FileParser parser = new FileParser(reporter.source);
    while (!parser.lexer.at(Token.END)) {
      int from = parser.lexer.start;
      try {
        parser.declaration();
      } catch (SyntaxError e) {
        SyntaxError error = SyntaxHints.explain(e, parser.lexer.bytes, ParseContext.FILE, from);
        reporter.error(error.offset, error.reason);
        parser.recover();
      }
    }
    return new Syntax.Unit(parser.imports, parser.declarations);
  }

  private void declaration() {
    if (lexer.accept("import")) {
      if (!lexer.at(Token.STRING)) {
        throw lexer.expected("a path in quotes, or \"std\"");
      }
      imports.add(new Syntax.Name(lexer.string(), lexer.start));
      lexer.advance();
      return;
    }
    for (Syntax.Kind kind : Syntax.Kind.values()) {
      if (lexer.accept(kind.keyword())) {
        declare(kind);
        return;
      }
    }
    throw lexer.expected("'rule', 'constraint', 'program', 'graph' or 'import'", STARTERS);
  }

  private void declare(Syntax.Kind kind) {
    if (kind == Syntax.Kind.CONSTRAINT
        && lexer.at(Token.WORD)
        && Spelling.isBuiltIn(lexer.text())) {
      throw lexer.error(
          "'" + lexer.text() + "' is built in; as a constraint's name it needs backquotes");
    }
    Syntax.Name name = lexer.name("the name of the " + kind.keyword());
    Syntax.Body body = null;
    try {
      body =
          switch (kind) {
            case GRAPH -> graph();
            case RULE -> rule();
            case CONSTRAINT -> constraint();
            case PROGRAM -> program();
          };
    } finally {
      declarations.add(new Syntax.Declaration(kind, name, body));
    }
  }

  private Syntax.Body graph() {
    lexer.expect(Token.OPEN_BRACE);
    HostGraph graph = GraphTextReader.read(lexer, Token.CLOSE_BRACE);
    lexer.advance();
    return new Syntax.GraphBody(graph);
  }

  private Syntax.Body rule() {
    lexer.expect(Token.OPEN_BRACE);
    List<Syntax.Chain> left = lexer.at(Token.OPEN_PAREN) ? conditions.items.pattern() : List.of();
    if (!lexer.accept(Token.IMPLIES)) {
      throw lexer.expected(left.isEmpty() ? "a node, such as (a), or '=>'" : "'=>'");
    }
    List<Syntax.Chain> right =
        lexer.at(Token.OPEN_PAREN) ? conditions.items.rightSide(conditions.terms) : List.of();
    Syntax.ConditionNode where = lexer.accept("where") ? conditions.parse() : null;
    Syntax.ConditionNode after = lexer.accept("after") ? conditions.parse() : null;
    if (!lexer.accept(Token.CLOSE_BRACE)) {
      throw lexer.expected("'}'", "where", "after", "and", "or");
    }
    return new Syntax.RuleBody(left, right, where, after);
  }

  private Syntax.Body constraint() {
    List<Syntax.Parameter> parameters = new ArrayList<>();
    if (lexer.accept(Token.OPEN_PAREN)) {
      do {
        parameters.add(parameter());
      } while (lexer.accept(Token.COMMA));
      lexer.expect(Token.CLOSE_PAREN);
    }
    lexer.expect(Token.IS);
    Syntax.ConditionNode condition = conditions.parse();
    if (!lexer.at(Token.END) && !atStarter()) {
      throw lexer.expected(
          "a connective or the next declaration",
          "and",
          "or",
          "import",
          "graph",
          "rule",
          "constraint",
          "program");
    }
    return new Syntax.ConstraintBody(parameters, condition);
  }

  /** A word for a sort is a name like any other, unless a name follows it. */
  private Syntax.Parameter parameter() {
    Lexer next = lexer.next();
    if (next.at(Token.WORD) || next.at(Token.QUOTED) || next.at(Token.INT)) {
      if (lexer.accept("edge")) {
        return new Syntax.Parameter(lexer.item("the name of an edge"), Sort.EDGE, false);
      } else if (lexer.accept("nodes")) {
        return new Syntax.Parameter(lexer.name("the name of a set"), Sort.NODE, true);
      } else if (lexer.accept("edges")) {
        return new Syntax.Parameter(lexer.name("the name of a set"), Sort.EDGE, true);
      }
    }
    return new Syntax.Parameter(lexer.item("the name of a node"), Sort.NODE, false);
  }

  private Syntax.Body program() {
    List<Syntax.Clause> clauses = new ArrayList<>();
    while (lexer.at("requires") || lexer.at("ensures")) {
      Contract.Kind kind = lexer.at("requires") ? Contract.Kind.REQUIRES : Contract.Kind.ENSURES;
      int at = lexer.start;
      lexer.advance();
      clauses.add(new Syntax.Clause(kind, conditions.parse(), at));
    }
    if (!lexer.accept(Token.OPEN_BRACE)) {
      throw lexer.expected("'requires', 'ensures' or '{'", "requires", "ensures", "and", "or");
    }
    return new Syntax.ProgramBody(
        clauses, new CommandParser(conditions).command(Token.CLOSE_BRACE));
  }

  /** Always gets on: a declaration that starts at this token consumes at least its keyword. */
  private void recover() {
    conditions.nesting.depth = 0;
    while (!lexer.at(Token.END) && !atDeclaration()) {
      lexer.advancePastForeignComment();
    }
  }

  /** The keyword alone might be a label. */
  private boolean atDeclaration() {
    return atStarter()
        && (lexer.at("import") ? lexer.next().at(Token.STRING) : lexer.next().atName());
  }

  private boolean atStarter() {
    for (String starter : STARTERS) {
      if (lexer.at(starter)) {
        return true;
      }
    }
    return false;
  }
}
