package graft.internal.interpreter.print;

import graft.internal.contracts.mso.Formula.And;
import graft.internal.contracts.mso.Formula.Equal;
import graft.internal.contracts.mso.Formula.Exists;
import graft.internal.contracts.mso.Formula.Expression;
import graft.internal.contracts.mso.Formula.Iff;
import graft.internal.contracts.mso.Formula.Labelled;
import graft.internal.contracts.mso.Formula.Member;
import graft.internal.contracts.mso.Formula.Not;
import graft.internal.contracts.mso.Formula.Or;
import graft.internal.contracts.mso.Formula.SourceOf;
import graft.internal.contracts.mso.Formula.TargetOf;
import graft.internal.contracts.mso.Formula.Truth;
import graft.internal.contracts.mso.Formula.Variable;
import graft.internal.interpreter.syntax.Words;
import graft.internal.semantics.condition.Term;
import java.util.List;

/** Prints an MSO sentence as a block that parses again, with its negations pushed inwards. */
public final class SentencePrinter {
  private SentencePrinter() {}

  public static String block(graft.internal.contracts.mso.Formula sentence) {
    String text = Layout.of(phrase(sentence, true), Style.TEXT, 2);
    return text.contains("\n") ? "mso {\n  " + text + "\n}" : "mso { " + text + " }";
  }

  /** The formula or, unless {@code positive}, its negation. */
  private static Formula phrase(graft.internal.contracts.mso.Formula formula, boolean positive) {
    String relation = positive ? " == " : " != ";
    if (formula instanceof Not not) {
      return phrase(not.operand(), !positive);
    } else if (formula instanceof And and && !positive && and.operands().size() > 1) {
      int last = and.operands().size() - 1;
      Formula premise = junction(and.operands().subList(0, last), true, true);
      return of(Formula.Kind.IMPLIES, "=>", premise, phrase(and.operands().get(last), false));
    } else if (formula instanceof And and) {
      return junction(and.operands(), positive, positive);
    } else if (formula instanceof Or or) {
      return junction(or.operands(), positive, !positive);
    } else if (formula instanceof Iff iff) {
      Formula both =
          of(Formula.Kind.IFF, "<=>", phrase(iff.left(), true), phrase(iff.right(), true));
      return positive ? both : of(Formula.Kind.NOT, "not", both);
    } else if (formula instanceof Exists exists) {
      String head =
          (positive ? "exists " : "forall ")
              + Words.name(exists.variable())
              + ": "
              + exists.domain();
      return of(Formula.Kind.QUANTIFIER, head, phrase(exists.body(), positive));
    } else if (formula instanceof Equal equal) {
      return of(Formula.Kind.ATOM, text(equal.left()) + relation + text(equal.right()));
    } else if (formula instanceof Labelled test) {
      String label =
          TermText.of(new Term.Constant(test.label()), new Scope(Style.TEXT), Style.TEXT);
      return of(Formula.Kind.ATOM, "label(" + text(test.item()) + ")" + relation + label);
    } else if (formula instanceof Member member) {
      return of(
          Formula.Kind.ATOM,
          (positive ? "" : "not ") + text(member.item()) + " in " + Words.name(member.set()));
    }
    return of(Formula.Kind.ATOM, Boolean.toString(((Truth) formula).value() == positive));
  }

  private static Formula junction(
      List<graft.internal.contracts.mso.Formula> operands, boolean positive, boolean conjunction) {
    Formula[] parts = new Formula[operands.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = phrase(operands.get(i), positive);
    }
    if (parts.length <= 1) {
      return parts.length == 0 ? of(Formula.Kind.ATOM, Boolean.toString(conjunction)) : parts[0];
    }
    return conjunction ? of(Formula.Kind.AND, "and", parts) : of(Formula.Kind.OR, "or", parts);
  }

  private static String text(Expression item) {
    if (item instanceof SourceOf end) {
      return "s(" + Words.name(end.edge()) + ")";
    } else if (item instanceof TargetOf end) {
      return "t(" + Words.name(end.edge()) + ")";
    }
    return Words.name(((Variable) item).name());
  }

  private static Formula of(Formula.Kind kind, String text, Formula... parts) {
    return Formula.of(kind, text, List.of(parts), Style.TEXT);
  }
}
