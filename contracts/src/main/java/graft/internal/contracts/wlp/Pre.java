package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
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

  public static Condition of(Rule rule, Condition post, SizeMeter work) {
    Condition overRight =
        A.over(ContextGraph.of(rule.right()), post, new RuleFootprint(rule, work), work);
    return everyStep(rule, overRight, work);
  }

  /**
   * Equivalent to {@link #of} and smaller. Conjuncts and disjuncts that the rule cannot affect stay
   * outside the match, and no overlap is built that L would discard.
   */
  public static Condition framed(Rule rule, Condition post, SizeMeter work) {
    RuleFootprint footprint = new RuleFootprint(rule, work);
    List<Condition> changing = new ArrayList<>();
    Condition steady = unaffected(post, footprint, changing);
    Condition excuse = Condition.FALSE;
    Condition rest = Conditions.and(changing);
    if (changing.size() == 1) {
      List<Condition> negated = new ArrayList<>();
      excuse = Conditions.not(unaffected(Conditions.not(rest), footprint, negated));
      rest = Conditions.not(Conditions.and(negated));
    }
    Condition overRight = A.over(ContextGraph.afterStep(rule), rest, footprint, work);
    return Conditions.and(
        Conditions.implies(App.of(List.of(rule), work), steady),
        Conditions.or(excuse, everyStep(rule, overRight, work)));
  }

  /** The conjuncts that the rule cannot affect; the others are added to {@code affected}. */
  private static Condition unaffected(
      Condition constraint, RuleFootprint footprint, List<Condition> affected) {
    List<Condition> steady = new ArrayList<>();
    for (Condition conjunct : Conditions.conjuncts(constraint)) {
      (footprint.affects(conjunct) ? affected : steady).add(conjunct);
    }
    return Conditions.and(steady);
  }

  private static Condition everyStep(Rule rule, Condition overRight, SizeMeter work) {
    return Conditions.forall(
        rule.left(), Conditions.implies(App.applicable(rule, work), L.of(rule, overRight, work)));
  }
}
