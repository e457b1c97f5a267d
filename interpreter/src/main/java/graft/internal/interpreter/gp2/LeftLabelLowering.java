package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.gp2.Gp2Tree.Expression;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the labels of a left side into conditions without variables. These hold exactly when some
 * assignment makes each label equal to its item's, and each variable's term then has the value that
 * it is assigned. There is at most one such assignment, since a list or a concatenation has at most
 * one part of unknown length: the parts before it are counted from the start, the others from the
 * end.
 */
final class LeftLabelLowering {
  private final Reporter reporter;
  private final RuleVariables variables;
  private final List<Condition> conjuncts;

  /** The conditions are added to {@code conjuncts}. */
  LeftLabelLowering(Reporter reporter, RuleVariables variables, List<Condition> conjuncts) {
    this.reporter = reporter;
    this.variables = variables;
    this.conjuncts = conjuncts;
  }

  void match(List<Expression> list, Term label) {
    if (list.size() == 1) {
      element(list.get(0), label, true);
      return;
    }
    int open =
        openPart(
            list, Gp2Tree.Type.LIST, "a label on the left side may have only one list variable");
    int size = list.size();
    measure(Term.Function.LENGTH, label, open >= 0, open >= 0 ? size - 1 : size);
    for (int i = 0; i < size; i++) {
      Term part =
          i == open
              ? new Term.Slice(label, false, i, beforeLast(size - 1 - i))
              : new Term.Index(label, open >= 0 && i > open ? i - size : i);
      element(list.get(i), part, false);
    }
  }

  private void element(Expression element, Term subject, boolean whole) {
    if (element instanceof Gp2Tree.Use use) {
      Gp2Tree.Type type = variables.type(use.token());
      if (bind(use.token(), subject) && type != null && (whole || type != Gp2Tree.Type.ATOM)) {
        conjuncts.add(RuleVariables.isOfType(subject, type));
      }
    } else if (element instanceof Gp2Tree.Literal literal) {
      equate(subject, new Term.Constant(literal.value()));
    } else if (element.token().is(".")) {
      concatenation(element, subject);
    } else {
      refuse(element);
    }
  }

  private void concatenation(Expression whole, Term subject) {
    List<Expression> parts = new ArrayList<>();
    flatten(whole, parts);
    int open =
        openPart(
            parts,
            Gp2Tree.Type.STRING,
            "a concatenation on the left side may have only one string variable");
    long fixed = 0;
    for (int i = 0; i < parts.size(); i++) {
      fixed += i == open ? 0 : width(parts.get(i));
    }
    measure(Term.Function.CHARS, subject, open >= 0, fixed);
    long before = 0;
    for (int i = 0; i < parts.size(); i++) {
      Expression part = parts.get(i);
      long width = i == open ? 0 : width(part);
      long from = open >= 0 && i > open ? before - fixed : before;
      before += width;
      Term slice =
          new Term.Slice(
              subject, true, from, open >= 0 && i >= open ? beforeLast(fixed - before) : before);
      if (part instanceof Gp2Tree.Use use) {
        bind(use.token(), slice);
      } else if (part instanceof Gp2Tree.Literal literal && width > 0) {
        equate(slice, new Term.Constant(literal.value()));
      }
    }
  }

  private void flatten(Expression expression, List<Expression> parts) {
    if (expression instanceof Gp2Tree.Operation operation && operation.token().is(".")) {
      for (Expression operand : operation.operands()) {
        flatten(operand, parts);
      }
    } else if (expression instanceof Gp2Tree.Use || expression instanceof Gp2Tree.Literal) {
      ExpressionLowering.checkOperand(reporter, variables, expression, true);
      parts.add(expression);
    } else {
      refuse(expression);
    }
  }

  /** The position of the variable of this type, or -1. */
  private int openPart(List<Expression> parts, Gp2Tree.Type type, String ifSeveral) {
    int open = -1;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Gp2Tree.Use use && variables.type(use.token()) == type) {
        if (open >= 0) {
          reporter.error(use.token().at(), ifSeveral);
        }
        open = i;
      }
    }
    return open;
  }

  private void refuse(Expression expression) {
    reporter.error(
        expression.token().at(),
        "a label on the left side cannot compute with "
            + expression.token().quoted()
            + "; match a variable, and test it after 'where'");
    excuse(expression);
  }

  /** Keeps the variables of a refused label from being reported again, as unbound. */
  private void excuse(Expression expression) {
    if (expression instanceof Gp2Tree.Use use) {
      variables.bind(use.token(), RuleVariables.UNKNOWN);
    } else if (expression instanceof Gp2Tree.Operation operation) {
      for (Expression operand : operation.operands()) {
        excuse(operand);
      }
    }
  }

  /** Whether this is the variable's first occurrence. */
  private boolean bind(Token variable, Term subject) {
    Term earlier = variables.bind(variable, subject);
    if (earlier != null) {
      equate(subject, earlier);
    }
    return earlier == null;
  }

  private void equate(Term subject, Term value) {
    conjuncts.add(new Condition.Compare(Relation.EQUAL, subject, value));
  }

  private void measure(Term.Function function, Term subject, boolean orMore, long size) {
    conjuncts.add(
        new Condition.Compare(
            orMore ? Relation.AT_LEAST : Relation.EQUAL,
            new Term.Unary(function, subject),
            Terms.of(size)));
  }

  private static long beforeLast(long count) {
    return count == 0 ? Term.Slice.END : -count;
  }

  private static int width(Expression part) {
    String text = part instanceof Gp2Tree.Literal literal ? literal.value().text() : null;
    return text == null ? 1 : text.codePointCount(0, text.length());
  }
}
