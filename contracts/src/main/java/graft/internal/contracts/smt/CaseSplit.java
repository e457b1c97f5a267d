package graft.internal.contracts.smt;

import java.util.List;

/** Splits a formula into cases, whose disjunction is equivalent to it. */
final class CaseSplit {
  /** A conjunction is multiplied out only up to so many cases. */
  private static final int MAX_PRODUCT = 16;

  private CaseSplit() {}

  static List<SmtFormula> of(SmtFormula formula) {
    if (formula instanceof SmtFormula.Not not
        && not.operand() instanceof SmtFormula.Junction junction) {
      return of(
          SmtFormulas.join(
              !junction.all(), junction.operands().stream().map(SmtFormulas::not).toList()));
    } else if (formula instanceof SmtFormula.Exists exists) {
      return of(exists.body()).stream()
          .map(body -> SmtFormulas.exists(exists.variables(), body))
          .toList();
    } else if (formula instanceof SmtFormula.ExistsSet exists) {
      return of(exists.body()).stream()
          .<SmtFormula>map(body -> new SmtFormula.ExistsSet(exists.set(), body))
          .toList();
    } else if (formula instanceof SmtFormula.Junction junction) {
      return junction.all()
          ? product(junction.operands())
          : junction.operands().stream().flatMap(operand -> of(operand).stream()).toList();
    }
    return List.of(formula);
  }

  /** Splits only where that parts quantifiers: the solver is quick at the rest. */
  private static List<SmtFormula> product(List<SmtFormula> operands) {
    List<SmtFormula> cases = List.of(SmtFormula.TRUE);
    for (SmtFormula operand : operands) {
      List<SmtFormula> split = hasQuantifier(operand) ? of(operand) : List.of(operand);
      List<SmtFormula> ways =
          cases.size() == 1 || cases.size() * split.size() <= MAX_PRODUCT
              ? split
              : List.of(operand);
      cases =
          cases.stream()
              .flatMap(one -> ways.stream().map(way -> SmtFormulas.and(one, way)))
              .toList();
    }
    return cases;
  }

  private static boolean hasQuantifier(SmtFormula formula) {
    return formula instanceof SmtFormula.Exists
        || formula instanceof SmtFormula.ExistsSet
        || SmtFormulas.children(formula).stream().anyMatch(CaseSplit::hasQuantifier);
  }
}
