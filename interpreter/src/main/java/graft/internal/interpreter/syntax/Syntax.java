package graft.internal.interpreter.syntax;

import graft.internal.contracts.mso.MsoFormula;
import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.Source;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tree that the parsers build and the resolvers read. Places are byte offsets. */
final class Syntax {
  private Syntax() {}

  record Name(String text, int at) {
    String quoted() {
      return "'" + text + "'";
    }
  }

  /**
   * One mention of a node or an edge; what is not written is null. If it has alternatives of
   * labels, its spec has no label.
   */
  record Item(
      @Nullable Name name,
      LabelSpec spec,
      List<Label> alternatives,
      @Nullable Expression computed,
      int at) {}

  enum Direction {
    FORWARD,
    BACKWARD,
    EITHER
  }

  /** An edge of a chain, and the node after it. */
  record Link(Item edge, Direction direction, Item node) {}

  record Chain(Item first, List<Link> links) {}

  /** A condition or an MSO formula, with the bytes that it covers. */
  record ConditionNode(ConditionKind kind, int from, int to) {
    private static final int LONGEST_TEXT = 200;

    /** The place {@code at}, with this condition as its text. */
    Location location(Reporter reporter, int at) {
      return reporter.location(at, text(reporter.source, LONGEST_TEXT));
    }

    /** On one line, without comments, and cut short if it is long. */
    String text(Source source, int longest) {
      StringBuilder text = new StringBuilder();
      Lexer lexer = new Lexer(source.bytes(), from);
      while (lexer.start < to && text.length() <= longest) {
        text.append(lexer.start > lexer.previousEnd ? " " : "").append(lexer.text());
        lexer.advance();
      }
      return Spelling.shortened(text + (lexer.start < to ? "..." : ""), longest);
    }
  }

  sealed interface ConditionKind {}

  enum Connective {
    IFF,
    IMPLIES,
    OR,
    AND
  }

  record Constant(boolean value) implements ConditionKind {}

  record Negation(ConditionNode operand) implements ConditionKind {}

  /** Two or more operands with the same connective between them. */
  record Series(Connective connective, List<ConditionNode> operands) implements ConditionKind {}

  record OverPattern(boolean universal, boolean any, List<Chain> pattern, ConditionNode body)
      implements ConditionKind {}

  record OverVariables(
      boolean universal, List<Name> names, MsoFormula.Domain domain, ConditionNode body)
      implements ConditionKind {}

  record Membership(Operand item, Name set) implements ConditionKind {}

  /** {@code left is right}. */
  record Identity(Name left, Name right) implements ConditionKind {}

  record Path(boolean directed, Name from, Name to, List<Label> via, List<Name> barred)
      implements ConditionKind {}

  record Reference(Name name, List<Name> arguments) implements ConditionKind {}

  record MsoBlock(ConditionNode formula) implements ConditionKind {}

  record Equation(Operand left, Operand right) implements ConditionKind {}

  record LabelTest(Operand item, Label label) implements ConditionKind {}

  record Comparison(Relation relation, Expression left, Expression right)
      implements ConditionKind {}

  /** A term, at its operator or else its start. */
  sealed interface Expression {
    int at();
  }

  record Literal(Label value, int at) implements Expression {}

  /** A name on its own, which is an error; which one depends on whether it is bound. */
  record Bare(Name name, int at) implements Expression {}

  record LabelOf(Name item, int at) implements Expression {}

  record Degree(Name node, boolean incoming, int at) implements Expression {}

  record Call(Term.Function function, Expression operand, int at) implements Expression {}

  record Infix(Term.Operator operator, Expression left, Expression right, int at)
      implements Expression {}

  record Element(Expression list, long position, int at) implements Expression {}

  record Slice(Expression whole, boolean ofString, long from, long to, int at)
      implements Expression {}

  enum Part {
    WHOLE,
    SOURCE,
    TARGET
  }

  /** A name, or in a formula {@code s} or {@code t} of one. */
  record Operand(Name name, Part part) {}

  /** A contract, at its keyword. */
  record Clause(Contract.Kind kind, ConditionNode condition, int at) {}

  /** A command, and where it starts. */
  record Statement(Action action, int at) {}

  sealed interface Action {}

  /** {@code skip} or {@code break}. */
  record Primitive(Command command) implements Action {}

  record Invocation(Name name) implements Action {}

  /** The empty set also stands for {@code fail}. */
  record RuleSet(List<Name> names) implements Action {}

  record Steps(List<Statement> parts) implements Action {}

  record Options(List<Statement> parts) implements Action {}

  record Guarded(boolean keepsGuard, Statement guard, Statement then, Statement otherwise)
      implements Action {}

  record Repetition(Statement body, List<Clause> invariants) implements Action {}

  record Assertion(Clause clause) implements Action {}

  enum Kind {
    GRAPH,
    RULE,
    CONSTRAINT,
    PROGRAM;

    String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The body is null after a syntax error, so that uses of the name cause no further errors. */
  record Declaration(Kind kind, Name name, @Nullable Body body) {}

  sealed interface Body {}

  record GraphBody(HostGraph graph) implements Body {}

  record RuleBody(
      List<Chain> left,
      List<Chain> right,
      @Nullable ConditionNode where,
      @Nullable ConditionNode after)
      implements Body {}

  /** A node or an edge, or a set of them. */
  record Parameter(Name name, Sort sort, boolean set) {
    boolean isNode() {
      return sort == Sort.NODE && !set;
    }
  }

  record ConstraintBody(List<Parameter> parameters, ConditionNode condition) implements Body {}

  record ProgramBody(List<Clause> clauses, Statement command) implements Body {}

  record Unit(List<Name> imports, List<Declaration> declarations) {}
}
