package graft.internal.contracts.mso;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Builds formulae. */
final class Formulas {
  static final Formula TRUE = new Formula.Truth(true);

  private Formulas() {}

  static Formula not(Formula operand) {
    return operand instanceof Formula.Not not ? not.operand() : new Formula.Not(operand);
  }

  /** The conjunction, flat and without {@code true}. */
  static Formula and(List<Formula> operands) {
    List<Formula> kept = new ArrayList<>();
    for (Formula operand : operands) {
      if (operand instanceof Formula.And and) {
        kept.addAll(and.operands());
      } else if (!(operand instanceof Formula.Truth truth && truth.value())) {
        kept.add(operand);
      }
    }
    return kept.isEmpty() ? TRUE : kept.size() == 1 ? kept.get(0) : new Formula.And(kept);
  }

  static Formula same(String one, String other) {
    return new Formula.Equal(new Formula.Variable(one), new Formula.Variable(other));
  }

  static Formula runs(String edge, String source, String target) {
    return and(
        List.of(
            new Formula.Equal(new Formula.SourceOf(edge), new Formula.Variable(source)),
            new Formula.Equal(new Formula.TargetOf(edge), new Formula.Variable(target))));
  }

  /**
   * The path predicate: no set holds the start and not the end, unless a usable edge leaves it.
   * This is true of equal ends, and needs one item variable where the paper's encoding nests three.
   *
   * @param names the variable for each slot
   * @param set a fresh name, like {@code edge}
   */
  static Formula path(Condition.Reach reach, IntFunction<String> names, String set, String edge) {
    Formula.Expression source = new Formula.SourceOf(edge);
    Formula.Expression target = new Formula.TargetOf(edge);
    // A loop leaves no set, and saying so spares Cond those cases.
    List<Formula> leaves = new ArrayList<>(List.of(not(new Formula.Equal(source, target))));
    for (int barred : reach.barred()) {
      leaves.add(not(same(edge, names.apply(barred))));
    }
    List<Formula> labels = new ArrayList<>();
    for (Label label : reach.via()) {
      labels.add(new Formula.Labelled(new Formula.Variable(edge), label));
    }
    leaves.add(labels.isEmpty() ? TRUE : new Formula.Or(labels));
    Formula from = new Formula.Member(source, set);
    Formula to = new Formula.Member(target, set);
    leaves.add(reach.directed() ? and(List.of(from, not(to))) : not(new Formula.Iff(from, to)));
    Formula separates =
        and(
            List.of(
                new Formula.Member(new Formula.Variable(names.apply(reach.from())), set),
                not(new Formula.Exists(edge, Formula.Domain.E, and(leaves))),
                not(new Formula.Member(new Formula.Variable(names.apply(reach.to())), set))));
    return not(new Formula.Exists(set, Formula.Domain.VS, separates));
  }
}
