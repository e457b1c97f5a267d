package graft.internal.interpreter.gp2;

import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A GP 2 file as it is written. */
final class Gp2Tree {
  private Gp2Tree() {}

  /** A rule or a procedure. */
  sealed interface Declaration {
    Token name();
  }

  record Procedure(Token name, List<Declaration> locals, Statement body) implements Declaration {}

  record Schema(
      Token name,
      List<Variable> variables,
      Side left,
      Side right,
      List<Token> kept,
      @Nullable Test where)
      implements Declaration {}

  enum Form {
    CALL,
    SET,
    SEQUENCE,
    OR,
    IF,
    TRY,
    LOOP,
    SKIP,
    FAIL,
    BREAK
  }

  /** A command. The token is its first; the parts of a set are calls. */
  record Statement(Form form, Token token, List<Statement> parts) {}

  /** The types of variables. */
  enum Type {
    INT("an int"),
    CHAR("a char"),
    STRING("a string"),
    ATOM("an atom"),
    LIST("a list");

    final String described;

    Type(String described) {
      this.described = described;
    }

    static @Nullable Type named(String word) {
      for (Type type : values()) {
        if (type.name().toLowerCase(Locale.ROOT).equals(word)) {
          return type;
        }
      }
      return null;
    }
  }

  record Variable(Token name, Type type) {}

  record Side(List<Node> nodes, List<Edge> edges) {}

  record Node(Token id, boolean root, Marked label) {}

  record Edge(Token id, boolean bidirectional, Token source, Token target, Marked label) {}

  /**
   * A list and its mark, which is null for {@code any}. Lists with equal {@code text} have equal
   * values.
   */
  record Marked(List<Expression> list, String text, @Nullable Mark mark, int markAt) {}

  /** One element of a list. */
  sealed interface Expression {
    Token token();
  }

  record Literal(Token token, Label value) implements Expression {}

  record Use(Token token) implements Expression {}

  /** {@code indeg}, {@code outdeg} or {@code length}. */
  record Measure(Token token, Token argument) implements Expression {}

  /** The token is the operator, which has one operand or two. */
  record Operation(Token token, List<Expression> operands, int height) implements Expression {}

  /** A condition. */
  sealed interface Test {}

  record TypeTest(Type type, Token variable) implements Test {}

  record EdgeTest(Token source, Token target, @Nullable Marked label) implements Test {}

  record Comparison(Relation relation, List<Expression> left, List<Expression> right)
      implements Test {}

  record Negation(Test operand) implements Test {}

  record Junction(boolean all, List<Test> operands) implements Test {}
}
