package graft.internal.contracts.smt;

import java.util.List;

/** Splits a formula into cases, whose disjunction is equivalent to it. */
final class Cases {
  /** A conjunction is multiplied out only up to so many cases. */
  private static final int MAX_PRODUCT = 16;

  private Cases() {}

  static List<Formula> of(Formula formula) {
    if (formula instanceof Formula.Not not && not.operand() instanceof Formula.Junction junction) {
      return of(
          Formulas.join(!junction.all(), junction.operands().stream().map(Formulas::not).toList()));
    } else if (formula instanceof Formula.Exists exists) {
      return of(exists.body()).stream()
          .map(body -> Formulas.exists(exists.variables(), body))
          .toList();
    } else if (formula instanceof Formula.ExistsSet exists) {
      return of(exists.body()).stream()
          .<Formula>map(body -> new Formula.ExistsSet(exists.set(), body))
          .toList();
    } else if (formula instanceof Formula.Junction junction) {
      return junction.all()
          ? product(junction.operands())
          : junction.operands().stream().flatMap(operand -> of(operand).stream()).toList();
    }
    return List.of(formula);
  }

  /** Splits only where that parts quantifiers: the solver is quick at the rest. */
  private static List<Formula> product(List<Formula> operands) {
    List<Formula> cases = List.of(Formula.TRUE);
    for (Formula operand : operands) {
      List<Formula> split = hasQuantifier(operand) ? of(operand) : List.of(operand);
      List<Formula> ways =
          cases.size() == 1 || cases.size() * split.size() <= MAX_PRODUCT
              ? split
              : List.of(operand);
      cases =
          cases.stream().flatMap(one -> ways.stream().map(way -> Formulas.and(one, way))).toList();
    }
    return cases;
  }

  private static boolean hasQuantifier(Formula formula) {
    return formula instanceof Formula.Exists
        || formula instanceof Formula.ExistsSet
        || Formulas.children(formula).stream().anyMatch(Cases::hasQuantifier);
  }
}
