package graft.internal.contracts.smt;

import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps "for all x there is a y" from making items without end. Constants are of generation 0, a
 * witness is one generation after the items that called for it, and those of the last generation
 * call for none. Generations are fresh sets; with every item in all of them the result means what
 * the formula does, so it is satisfiable if the formula is.
 */
final class Horizon {
  /** The depth that leaves every quantifier as it is. */
  static final int NONE = 0;

  /** Generations are numbered downwards from here, far from any Skolem set. */
  private static final int FIRST_SET = Integer.MIN_VALUE / 2;

  private final int depth;

  private Horizon(int depth) {
    this.depth = depth;
  }

  /** Constants are also marked without a horizon: Z3 overlooks those only inside quantifiers. */
  static Formula of(Formula formula, int depth) {
    List<Formula> parts = new ArrayList<>();
    parts.add(depth == NONE ? formula : new Horizon(depth).limit(formula, true, 0));
    Formulas.free(formula).forEach(constant -> parts.add(born(constant, 0, Math.max(1, depth))));
    return Formulas.and(parts);
  }

  private Formula limit(Formula formula, boolean positive, int generation) {
    if (formula instanceof Formula.Not not) {
      return Formulas.not(limit(not.operand(), !positive, generation));
    } else if (formula instanceof Formula.Junction junction) {
      return Formulas.join(
          junction.all(),
          junction.operands().stream()
              .map(operand -> limit(operand, positive, generation))
              .toList());
    } else if (formula instanceof Formula.Exists exists && positive) {
      List<Formula> parts = new ArrayList<>(List.of(limit(exists.body(), true, generation)));
      exists.variables().forEach(variable -> parts.add(born(variable, generation, depth)));
      return Formulas.exists(exists.variables(), Formulas.and(parts));
    } else if (formula instanceof Formula.Exists exists && asserts(exists.body(), false)) {
      // Inside another such quantifier one copy serves all generations, or they would multiply.
      return generation > 0
          ? guarded(exists, 0, Math.min(generation, depth - 1), generation + 1)
          : Formulas.or(
              IntStream.range(0, depth)
                  .mapToObj(last -> guarded(exists, last, last, last + 1))
                  .toList());
    }
    return formula;
  }

  /**
   * The quantifier over the items whose latest generation is from {@code first} to {@code last}.
   */
  private Formula guarded(Formula.Exists exists, int first, int last, int next) {
    List<Formula> parts = new ArrayList<>(List.of(limit(exists.body(), false, next)));
    exists.variables().forEach(variable -> parts.add(bornBy(variable, last)));
    if (first > 0) {
      parts.add(
          Formulas.not(
              Formulas.and(
                  exists.variables().stream()
                      .map(variable -> bornBy(variable, first - 1))
                      .toList())));
    }
    return Formulas.exists(exists.variables(), Formulas.and(parts));
  }

  /** Whether this conjunct of a quantifier's body confines the variable to some generations. */
  static boolean guards(Formula part, Item variable) {
    return part instanceof Formula.In in
        && in.item().equals(variable)
        && in.set().id() <= FIRST_SET;
  }

  /** An edge brings its ends along. */
  private static Formula born(Item item, int generation, int depth) {
    List<Item> items =
        item.sort() == Sort.NODE ? List.of(item) : List.of(item, item.source(), item.target());
    return Formulas.and(
        IntStream.range(generation, depth)
            .boxed()
            .flatMap(by -> items.stream().map(one -> bornBy(one, by)))
            .toList());
  }

  private static boolean asserts(Formula formula, boolean positive) {
    boolean inside = formula instanceof Formula.Not ? !positive : positive;
    return formula instanceof Formula.Exists && positive
        || Formulas.children(formula).stream().anyMatch(child -> asserts(child, inside));
  }

  private static Formula bornBy(Item item, int generation) {
    return new Formula.In(
        item, new Formula.SetName(item.sort(), FIRST_SET - generation, ""), List.of());
  }
}
