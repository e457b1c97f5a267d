package graft.internal.interpreter.gp2;

import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.interpreter.gp2.Tree.Expression;
import graft.internal.interpreter.syntax.Reporter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Look;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the types in right labels and conditions, and lowers them to terms over the left side. */
final class Expressions {
  private final Reporter reporter;
  private final Variables variables;
  private final NodeIds left;
  private final Pattern pattern;

  Expressions(Reporter reporter, Variables variables, NodeIds left, Pattern pattern) {
    this.reporter = reporter;
    this.variables = variables;
    this.left = left;
    this.pattern = pattern;
  }

  /** The value of a list of literals; null for any other. */
  static @Nullable Label constant(List<Expression> list) {
    List<Atom> atoms = new ArrayList<>();
    for (Expression element : list) {
      if (!(element instanceof Tree.Literal literal)) {
        return null;
      }
      atoms.addAll(literal.value().atoms());
    }
    return new Label(atoms);
  }

  /** Reports an operand that is not a string, or not an integer. */
  static void checkOperand(
      Reporter reporter, Variables variables, Expression operand, boolean ofString) {
    Tree.Type type = operand.token().is(".") ? Tree.Type.STRING : Tree.Type.INT;
    if (operand instanceof Tree.Use use) {
      type = variables.type(use.token());
    } else if (operand instanceof Tree.Literal literal && !literal.value().isInteger()) {
      type = Tree.Type.STRING;
    }
    if (type != null
        && (ofString
            ? type != Tree.Type.STRING && type != Tree.Type.CHAR
            : type != Tree.Type.INT)) {
      reporter.error(
          operand.token().at(),
          (ofString ? "'.' joins strings, but " : "an integer is needed here, but ")
              + (operand instanceof Tree.Use
                  ? operand.token().quoted() + " is declared as "
                  : "this is ")
              + type.described);
    }
  }

  /** Joined by halves, so that a long list is not a deep term. */
  Term list(List<Expression> list) {
    Label constant = constant(list);
    if (constant != null) {
      return new Term.Constant(constant);
    } else if (list.size() == 1) {
      return term(list.get(0));
    }
    int half = (list.size() + 1) / 2;
    return new Term.Binary(
        Term.Operator.JOIN_LISTS,
        list(list.subList(0, half)),
        list(list.subList(half, list.size())));
  }

  Condition condition(Tree.Test test) {
    if (test instanceof Tree.Negation negation) {
      return Conditions.not(condition(negation.operand()));
    } else if (test instanceof Tree.Junction junction) {
      List<Condition> operands = new ArrayList<>();
      for (Tree.Test operand : junction.operands()) {
        operands.add(condition(operand));
      }
      return junction.all() ? Conditions.and(operands) : Conditions.or(operands);
    } else if (test instanceof Tree.TypeTest typed) {
      return Variables.isOfType(variables.term(typed.variable()), typed.type());
    } else if (test instanceof Tree.EdgeTest edge) {
      return edge(edge);
    }
    Tree.Comparison comparison = (Tree.Comparison) test;
    if (comparison.relation().isOrder()) {
      checkOperand(reporter, variables, comparison.left().get(0), false);
      checkOperand(reporter, variables, comparison.right().get(0), false);
    }
    return new Condition.Compare(
        comparison.relation(), list(comparison.left()), list(comparison.right()));
  }

  /** What {@code # any} asks of an item. */
  static Condition isMarked(int slot) {
    return Conditions.not(new Condition.Has(slot, new Look(null, Mark.UNMARKED, null)));
  }

  /** A quantifier sees only further edges, so each matched one is a case of its own. */
  private Condition edge(Tree.EdgeTest test) {
    int source = left.slot(test.source());
    int target = left.slot(test.target());
    Tree.Marked label = test.label();
    Look look = label == null ? Look.ANY : new Look(constant(label.list()), label.mark(), null);
    Term value = label == null || look.label() != null ? null : list(label.list());
    boolean anyMark = label != null && label.mark() == null;
    List<Condition> cases = new ArrayList<>();
    for (int i = 0; i < pattern.edges().size(); i++) {
      Pattern.Edge edge = pattern.edges().get(i);
      int slot = Slot.edge(i);
      if ((edge.source() == source && edge.target() == target)
          || (!edge.directed() && edge.source() == target && edge.target() == source)) {
        cases.add(
            Conditions.and(
                edge.directed() ? Condition.TRUE : new Condition.Runs(slot, source, target),
                look.isAny() ? Condition.TRUE : new Condition.Has(slot, look),
                beyondLook(slot, value, anyMark)));
      }
    }
    Pattern further =
        new Pattern(
            pattern.inner(), List.of(), List.of(new Pattern.Edge("", source, target, true, look)));
    cases.add(Conditions.exists(further, beyondLook(further.edgeSlot(0), value, anyMark)));
    return Conditions.or(cases);
  }

  private static Condition beyondLook(int slot, @Nullable Term value, boolean anyMark) {
    return Conditions.and(
        anyMark ? isMarked(slot) : Condition.TRUE,
        value == null
            ? Condition.TRUE
            : new Condition.Compare(Relation.EQUAL, new Term.LabelOf(slot), value));
  }

  private Term term(Expression expression) {
    Token token = expression.token();
    if (expression instanceof Tree.Literal literal) {
      return new Term.Constant(literal.value());
    } else if (expression instanceof Tree.Measure measure) {
      return token.is("length")
          ? length(measure.argument())
          : new Term.Degree(left.slot(measure.argument()), token.is("indeg"));
    } else if (expression instanceof Tree.Operation operation) {
      List<Term> operands = new ArrayList<>();
      for (Expression operand : operation.operands()) {
        checkOperand(reporter, variables, operand, token.is("."));
        operands.add(term(operand));
      }
      return operands.size() == 1
          ? new Term.Unary(Term.Function.NEGATE, operands.get(0))
          : new Term.Binary(operator(token), operands.get(0), operands.get(1));
    }
    return variables.term(token);
  }

  private Term length(Token variable) {
    Tree.Type type = variables.type(variable);
    if (type == Tree.Type.INT) {
      reporter.error(
          variable.at(),
          "'length' measures strings, atoms and lists, but "
              + variable.quoted()
              + " is declared as an int");
    }
    return new Term.Unary(
        type == Tree.Type.STRING || type == Tree.Type.CHAR
            ? Term.Function.CHARS
            : Term.Function.SIZE,
        variables.term(variable));
  }

  private static Term.Operator operator(Token token) {
    return switch (token.text()) {
      case "+" -> Term.Operator.PLUS;
      case "-" -> Term.Operator.MINUS;
      case "*" -> Term.Operator.TIMES;
      case "/" -> Term.Operator.DIVIDE;
      default -> Term.Operator.JOIN_STRINGS;
    };
  }
}
