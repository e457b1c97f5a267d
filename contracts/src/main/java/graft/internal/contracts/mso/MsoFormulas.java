package graft.internal.contracts.mso;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Builds formulae. */
final class MsoFormulas {
  static final MsoFormula TRUE = new MsoFormula.Truth(true);

  private MsoFormulas() {}

  static MsoFormula not(MsoFormula operand) {
    return operand instanceof MsoFormula.Not not ? not.operand() : new MsoFormula.Not(operand);
  }

  /** The conjunction, flat and without {@code true}. */
  static MsoFormula and(List<MsoFormula> operands) {
    List<MsoFormula> kept = new ArrayList<>();
    for (MsoFormula operand : operands) {
      if (operand instanceof MsoFormula.And and) {
        kept.addAll(and.operands());
      } else if (!(operand instanceof MsoFormula.Truth truth && truth.value())) {
        kept.add(operand);
      }
    }
    return kept.isEmpty() ? TRUE : kept.size() == 1 ? kept.get(0) : new MsoFormula.And(kept);
  }

  static MsoFormula same(String one, String other) {
    return new MsoFormula.Equal(new MsoFormula.Variable(one), new MsoFormula.Variable(other));
  }

  static MsoFormula directed(String edge, String source, String target) {
    return and(
        List.of(
            new MsoFormula.Equal(new MsoFormula.SourceOf(edge), new MsoFormula.Variable(source)),
            new MsoFormula.Equal(new MsoFormula.TargetOf(edge), new MsoFormula.Variable(target))));
  }

  /**
   * The path predicate: no set holds the start and not the end, unless a usable edge leaves it.
   * This is true of equal ends, and needs one item variable where the paper's encoding nests three.
   *
   * @param names the variable for each slot
   * @param set a fresh name, like {@code edge}
   */
  static MsoFormula path(Condition.Path path, IntFunction<String> names, String set, String edge) {
    MsoFormula.Expression source = new MsoFormula.SourceOf(edge);
    MsoFormula.Expression target = new MsoFormula.TargetOf(edge);
    // A loop leaves no set, and saying so spares Cond those cases.
    List<MsoFormula> leaves = new ArrayList<>(List.of(not(new MsoFormula.Equal(source, target))));
    for (int barred : path.barred()) {
      leaves.add(not(same(edge, names.apply(barred))));
    }
    List<MsoFormula> labels = new ArrayList<>();
    for (Label label : path.via()) {
      labels.add(new MsoFormula.Labelled(new MsoFormula.Variable(edge), label));
    }
    leaves.add(labels.isEmpty() ? TRUE : new MsoFormula.Or(labels));
    MsoFormula from = new MsoFormula.Member(source, set);
    MsoFormula to = new MsoFormula.Member(target, set);
    leaves.add(path.directed() ? and(List.of(from, not(to))) : not(new MsoFormula.Iff(from, to)));
    MsoFormula separates =
        and(
            List.of(
                new MsoFormula.Member(new MsoFormula.Variable(names.apply(path.from())), set),
                not(new MsoFormula.Exists(edge, MsoFormula.Domain.E, and(leaves))),
                not(new MsoFormula.Member(new MsoFormula.Variable(names.apply(path.to())), set))));
    return not(new MsoFormula.Exists(set, MsoFormula.Domain.VS, separates));
  }
}
