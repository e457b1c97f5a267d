package graft.internal.interpreter.print;

import graft.internal.contracts.mso.MsoFormula;
import graft.internal.contracts.mso.MsoFormula.And;
import graft.internal.contracts.mso.MsoFormula.Equal;
import graft.internal.contracts.mso.MsoFormula.Exists;
import graft.internal.contracts.mso.MsoFormula.Expression;
import graft.internal.contracts.mso.MsoFormula.Iff;
import graft.internal.contracts.mso.MsoFormula.Labelled;
import graft.internal.contracts.mso.MsoFormula.Member;
import graft.internal.contracts.mso.MsoFormula.Not;
import graft.internal.contracts.mso.MsoFormula.Or;
import graft.internal.contracts.mso.MsoFormula.SourceOf;
import graft.internal.contracts.mso.MsoFormula.TargetOf;
import graft.internal.contracts.mso.MsoFormula.Truth;
import graft.internal.contracts.mso.MsoFormula.Variable;
import graft.internal.interpreter.frontend.Spelling;
import java.util.List;

/** Prints an MSO sentence as a block that parses again, with its negations pushed inwards. */
public final class MsoPrinter {
  private MsoPrinter() {}

  public static String block(MsoFormula sentence) {
    String text = LineLayout.of(phrase(sentence, true), Style.TEXT, 2);
    return text.contains("\n") ? "mso {\n  " + text + "\n}" : "mso { " + text + " }";
  }

  /** The formula or, unless {@code positive}, its negation. */
  private static PrintTree phrase(MsoFormula formula, boolean positive) {
    String relation = positive ? " == " : " != ";
    if (formula instanceof Not not) {
      return phrase(not.operand(), !positive);
    } else if (formula instanceof And and && !positive && and.operands().size() > 1) {
      int last = and.operands().size() - 1;
      PrintTree premise = junction(and.operands().subList(0, last), true, true);
      return of(PrintTree.Kind.IMPLIES, "=>", premise, phrase(and.operands().get(last), false));
    } else if (formula instanceof And and) {
      return junction(and.operands(), positive, positive);
    } else if (formula instanceof Or or) {
      return junction(or.operands(), positive, !positive);
    } else if (formula instanceof Iff iff) {
      PrintTree both =
          of(PrintTree.Kind.IFF, "<=>", phrase(iff.left(), true), phrase(iff.right(), true));
      return positive ? both : of(PrintTree.Kind.NOT, "not", both);
    } else if (formula instanceof Exists exists) {
      String head =
          (positive ? "exists " : "forall ")
              + Spelling.name(exists.variable())
              + ": "
              + exists.domain();
      return of(PrintTree.Kind.QUANTIFIER, head, phrase(exists.body(), positive));
    } else if (formula instanceof Equal equal) {
      return of(PrintTree.Kind.ATOM, text(equal.left()) + relation + text(equal.right()));
    } else if (formula instanceof Labelled test) {
      String label = Printer.constant(test.label());
      return of(PrintTree.Kind.ATOM, "label(" + text(test.item()) + ")" + relation + label);
    } else if (formula instanceof Member member) {
      return of(
          PrintTree.Kind.ATOM,
          (positive ? "" : "not ") + text(member.item()) + " in " + Spelling.name(member.set()));
    }
    return of(PrintTree.Kind.ATOM, Boolean.toString(((Truth) formula).value() == positive));
  }

  private static PrintTree junction(
      List<MsoFormula> operands, boolean positive, boolean conjunction) {
    PrintTree[] parts = new PrintTree[operands.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = phrase(operands.get(i), positive);
    }
    if (parts.length <= 1) {
      return parts.length == 0 ? of(PrintTree.Kind.ATOM, Boolean.toString(conjunction)) : parts[0];
    }
    return conjunction ? of(PrintTree.Kind.AND, "and", parts) : of(PrintTree.Kind.OR, "or", parts);
  }

  private static String text(Expression item) {
    if (item instanceof SourceOf end) {
      return "s(" + Spelling.name(end.edge()) + ")";
    } else if (item instanceof TargetOf end) {
      return "t(" + Spelling.name(end.edge()) + ")";
    }
    return Spelling.name(((Variable) item).name());
  }

  private static PrintTree of(PrintTree.Kind kind, String text, PrintTree... parts) {
    return PrintTree.of(kind, text, List.of(parts), Style.TEXT);
  }
}
