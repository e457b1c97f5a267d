package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.gp2.Gp2Tree.Expression;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.LabelSpec;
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
final class ExpressionLowering {
  private final Reporter reporter;
  private final RuleVariables variables;
  private final NodeIds left;
  private final Pattern pattern;

  ExpressionLowering(Reporter reporter, RuleVariables variables, NodeIds left, Pattern pattern) {
    this.reporter = reporter;
    this.variables = variables;
    this.left = left;
    this.pattern = pattern;
  }

  /** The value of a list of literals; null for any other. */
  static @Nullable Label constant(List<Expression> list) {
    List<Atom> atoms = new ArrayList<>();
    for (Expression element : list) {
      if (!(element instanceof Gp2Tree.Literal literal)) {
        return null;
      }
      atoms.addAll(literal.value().atoms());
    }
    return new Label(atoms);
  }

  /** Reports an operand that is not a string, or not an integer. */
  static void checkOperand(
      Reporter reporter, RuleVariables variables, Expression operand, boolean ofString) {
    Gp2Tree.Type type = operand.token().is(".") ? Gp2Tree.Type.STRING : Gp2Tree.Type.INT;
    if (operand instanceof Gp2Tree.Use use) {
      type = variables.type(use.token());
    } else if (operand instanceof Gp2Tree.Literal literal && !literal.value().isInteger()) {
      type = Gp2Tree.Type.STRING;
    }
    if (type != null
        && (ofString
            ? type != Gp2Tree.Type.STRING && type != Gp2Tree.Type.CHAR
            : type != Gp2Tree.Type.INT)) {
      reporter.error(
          operand.token().at(),
          (ofString ? "'.' joins strings, but " : "an integer is needed here, but ")
              + (operand instanceof Gp2Tree.Use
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

  Condition condition(Gp2Tree.Test test) {
    if (test instanceof Gp2Tree.Negation negation) {
      return Conditions.not(condition(negation.operand()));
    } else if (test instanceof Gp2Tree.Junction junction) {
      List<Condition> operands = new ArrayList<>();
      for (Gp2Tree.Test operand : junction.operands()) {
        operands.add(condition(operand));
      }
      return junction.all() ? Conditions.and(operands) : Conditions.or(operands);
    } else if (test instanceof Gp2Tree.TypeTest typed) {
      return RuleVariables.isOfType(variables.term(typed.variable()), typed.type());
    } else if (test instanceof Gp2Tree.EdgeTest edge) {
      return edge(edge);
    }
    Gp2Tree.Comparison comparison = (Gp2Tree.Comparison) test;
    if (comparison.relation().isOrder()) {
      checkOperand(reporter, variables, comparison.left().get(0), false);
      checkOperand(reporter, variables, comparison.right().get(0), false);
    }
    return new Condition.Compare(
        comparison.relation(), list(comparison.left()), list(comparison.right()));
  }

  /** What {@code # any} asks of an item. */
  static Condition isMarked(int slot) {
    return Conditions.not(new Condition.HasLabel(slot, new LabelSpec(null, Mark.UNMARKED, null)));
  }

  /** A quantifier sees only further edges, so each matched one is a case of its own. */
  private Condition edge(Gp2Tree.EdgeTest test) {
    int source = left.slot(test.source());
    int target = left.slot(test.target());
    Gp2Tree.Marked label = test.label();
    LabelSpec spec =
        label == null ? LabelSpec.ANY : new LabelSpec(constant(label.list()), label.mark(), null);
    Term value = label == null || spec.label() != null ? null : list(label.list());
    boolean anyMark = label != null && label.mark() == null;
    List<Condition> cases = new ArrayList<>();
    for (int i = 0; i < pattern.edges().size(); i++) {
      Pattern.Edge edge = pattern.edges().get(i);
      int slot = Slot.edge(i);
      if ((edge.source() == source && edge.target() == target)
          || (!edge.directed() && edge.source() == target && edge.target() == source)) {
        cases.add(
            Conditions.and(
                edge.directed() ? Condition.TRUE : new Condition.Directed(slot, source, target),
                spec.isAny() ? Condition.TRUE : new Condition.HasLabel(slot, spec),
                beyondSpec(slot, value, anyMark)));
      }
    }
    Pattern further =
        new Pattern(
            pattern.inner(), List.of(), List.of(new Pattern.Edge("", source, target, true, spec)));
    cases.add(Conditions.exists(further, beyondSpec(further.edgeSlot(0), value, anyMark)));
    return Conditions.or(cases);
  }

  private static Condition beyondSpec(int slot, @Nullable Term value, boolean anyMark) {
    return Conditions.and(
        anyMark ? isMarked(slot) : Condition.TRUE,
        value == null
            ? Condition.TRUE
            : new Condition.Compare(Relation.EQUAL, new Term.LabelOf(slot), value));
  }

  private Term term(Expression expression) {
    Token token = expression.token();
    if (expression instanceof Gp2Tree.Literal literal) {
      return new Term.Constant(literal.value());
    } else if (expression instanceof Gp2Tree.Measure measure) {
      return token.is("length")
          ? length(measure.argument())
          : new Term.Degree(left.slot(measure.argument()), token.is("indeg"));
    } else if (expression instanceof Gp2Tree.Operation operation) {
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
    Gp2Tree.Type type = variables.type(variable);
    if (type == Gp2Tree.Type.INT) {
      reporter.error(
          variable.at(),
          "'length' measures strings, atoms and lists, but "
              + variable.quoted()
              + " is declared as an int");
    }
    return new Term.Unary(
        type == Gp2Tree.Type.STRING || type == Gp2Tree.Type.CHAR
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
