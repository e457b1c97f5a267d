package graft.internal.contracts.smt;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The edges that a path may use, and whether it must follow their direction.
 *
 * @param via the labels that it admits; all if empty
 * @param barred kept in one order, constants first, so that equal filters are written alike
 */
record PathFilter(boolean directed, List<Label> via, List<ItemTerm> barred) {
  PathFilter {
    via = via.stream().distinct().sorted().toList();
    barred =
        barred.stream()
            .distinct()
            .sorted(
                Comparator.comparing((ItemTerm edge) -> !edge.isGround())
                    .thenComparing(edge -> edge.name().id()))
            .toList();
  }

  PathFilter barring(List<ItemTerm> edges) {
    return new PathFilter(directed, via, edges);
  }

  PathFilter unbarring(ItemTerm edge) {
    return barring(barred.stream().filter(other -> !other.equals(edge)).toList());
  }

  boolean isGround() {
    return barred.stream().allMatch(ItemTerm::isGround);
  }

  SmtFormula path(ItemTerm from, ItemTerm to) {
    return new SmtFormula.Path(this, from, to);
  }

  SmtFormula admits(ItemTerm edge) {
    List<SmtFormula> parts = new ArrayList<>();
    barred.forEach(other -> parts.add(SmtFormulas.differ(edge, other)));
    if (!via.isEmpty()) {
      parts.add(
          SmtFormulas.or(
              via.stream().map(label -> SmtFormulas.has(edge, LabelSpec.of(label))).toList()));
    }
    return SmtFormulas.and(parts);
  }

  /**
   * The filter admits the edge, and its ends pass the test in an order in which it may be walked.
   */
  SmtFormula step(ItemTerm edge, BiFunction<ItemTerm, ItemTerm, SmtFormula> test) {
    SmtFormula forwards = test.apply(edge.source(), edge.target());
    return SmtFormulas.and(
        admits(edge),
        directed ? forwards : SmtFormulas.or(forwards, test.apply(edge.target(), edge.source())));
  }
}
