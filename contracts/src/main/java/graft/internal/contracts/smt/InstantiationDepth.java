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
record InstantiationDepth(int depth) {
  /** The depth that leaves every quantifier as it is. */
  static final int NONE = 0;

  /** Generations are numbered downwards from here, far from any Skolem set. */
  private static final int FIRST_SET = Integer.MIN_VALUE / 2;

  /** Constants are marked even at {@link #NONE}: Z3 overlooks those only inside quantifiers. */
  static SmtFormula of(SmtFormula formula, int depth) {
    List<SmtFormula> parts = new ArrayList<>();
    parts.add(depth == NONE ? formula : new InstantiationDepth(depth).limit(formula, true, 0));
    SmtFormulas.free(formula)
        .forEach(constant -> parts.add(inGenerationsFrom(constant, 0, Math.max(1, depth))));
    return SmtFormulas.and(parts);
  }

  private SmtFormula limit(SmtFormula formula, boolean positive, int generation) {
    if (formula instanceof SmtFormula.Not not) {
      return SmtFormulas.not(limit(not.operand(), !positive, generation));
    } else if (formula instanceof SmtFormula.Junction junction) {
      return SmtFormulas.join(
          junction.all(),
          junction.operands().stream()
              .map(operand -> limit(operand, positive, generation))
              .toList());
    } else if (formula instanceof SmtFormula.Exists exists && positive) {
      List<SmtFormula> parts = new ArrayList<>(List.of(limit(exists.body(), true, generation)));
      exists
          .variables()
          .forEach(variable -> parts.add(inGenerationsFrom(variable, generation, depth)));
      return SmtFormulas.exists(exists.variables(), SmtFormulas.and(parts));
    } else if (formula instanceof SmtFormula.Exists exists && asserts(exists.body(), false)) {
      // Inside another such quantifier one copy serves all generations, or they would multiply.
      return generation > 0
          ? guarded(exists, 0, Math.min(generation, depth - 1), generation + 1)
          : SmtFormulas.or(
              IntStream.range(0, depth)
                  .mapToObj(last -> guarded(exists, last, last, last + 1))
                  .toList());
    }
    return formula;
  }

  /**
   * The quantifier over the items whose latest generation is from {@code first} to {@code last}.
   */
  private SmtFormula guarded(SmtFormula.Exists exists, int first, int last, int next) {
    List<SmtFormula> parts = new ArrayList<>(List.of(limit(exists.body(), false, next)));
    exists.variables().forEach(variable -> parts.add(inGeneration(variable, last)));
    if (first > 0) {
      List<SmtFormula> earlier =
          exists.variables().stream().map(variable -> inGeneration(variable, first - 1)).toList();
      parts.add(SmtFormulas.not(SmtFormulas.and(earlier)));
    }
    return SmtFormulas.exists(exists.variables(), SmtFormulas.and(parts));
  }

  /** Whether this conjunct of a quantifier's body confines the variable to some generations. */
  static boolean guards(SmtFormula part, ItemTerm variable) {
    return part instanceof SmtFormula.In in
        && in.item().equals(variable)
        && in.set().id() <= FIRST_SET;
  }

  /** An edge brings its ends along. */
  private static SmtFormula inGenerationsFrom(ItemTerm item, int generation, int depth) {
    List<ItemTerm> items =
        item.sort() == Sort.NODE ? List.of(item) : List.of(item, item.source(), item.target());
    return SmtFormulas.and(
        IntStream.range(generation, depth)
            .boxed()
            .flatMap(by -> items.stream().map(one -> inGeneration(one, by)))
            .toList());
  }

  private static boolean asserts(SmtFormula formula, boolean positive) {
    boolean inside = formula instanceof SmtFormula.Not ? !positive : positive;
    return formula instanceof SmtFormula.Exists && positive
        || SmtFormulas.children(formula).stream().anyMatch(child -> asserts(child, inside));
  }

  private static SmtFormula inGeneration(ItemTerm item, int generation) {
    return new SmtFormula.In(
        item, new SmtFormula.SetName(item.sort(), FIRST_SET - generation, ""), List.of());
  }
}
