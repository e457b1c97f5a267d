package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's Pre: a graph satisfies {@code Pre.of(r, c)} exactly when every result of applying
 * {@code r} to it satisfies {@code c}. So it holds where the rule does not apply.
 */
public final class Pre {
  private Pre() {}

  public static Condition of(Rule rule, Condition post) {
    return of(rule, post, SizeLimits.standard());
  }

  public static Condition of(Rule rule, Condition post, SizeLimits limits) {
    return of(rule, post, new SizeMeter(limits));
  }

  public static Condition of(Rule rule, Condition post, SizeMeter meter) {
    Condition overRight =
        A.over(ContextGraph.of(rule.right()), post, new RuleFootprint(rule, meter)::affects, meter);
    return everyStep(rule, overRight, meter);
  }

  /**
   * Equivalent to {@link #of} and smaller. Conjuncts and disjuncts that the rule cannot affect stay
   * outside the match, and no overlap is built that L would discard.
   */
  public static Condition framed(Rule rule, Condition post, SizeMeter meter) {
    RuleFootprint footprint = new RuleFootprint(rule, meter);
    List<Condition> changing = new ArrayList<>();
    Condition unchanged = unaffected(post, footprint, changing);
    Condition unchangedDisjuncts = Condition.FALSE;
    Condition rest = Conditions.and(changing);
    if (changing.size() == 1) {
      List<Condition> negated = new ArrayList<>();
      unchangedDisjuncts = Conditions.not(unaffected(Conditions.not(rest), footprint, negated));
      rest = Conditions.not(Conditions.and(negated));
    }
    Condition overRight = A.over(ContextGraph.afterStep(rule), rest, footprint::affects, meter);
    return Conditions.and(
        Conditions.implies(App.of(List.of(rule), meter), unchanged),
        Conditions.or(unchangedDisjuncts, everyStep(rule, overRight, meter)));
  }

  /** The conjuncts that the rule cannot affect; the others are added to {@code affected}. */
  private static Condition unaffected(
      Condition constraint, RuleFootprint footprint, List<Condition> affected) {
    List<Condition> unchanged = new ArrayList<>();
    for (Condition conjunct : Conditions.conjuncts(constraint)) {
      (footprint.affects(conjunct) ? affected : unchanged).add(conjunct);
    }
    return Conditions.and(unchanged);
  }

  private static Condition everyStep(Rule rule, Condition overRight, SizeMeter meter) {
    return Conditions.forall(
        rule.left(), Conditions.implies(App.applicable(rule, meter), L.of(rule, overRight, meter)));
  }
}
