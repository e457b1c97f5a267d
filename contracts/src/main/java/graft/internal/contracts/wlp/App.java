package graft.internal.contracts.wlp;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The paper's App: a graph satisfies {@code App.of(rules)} exactly when one of them applies. */
public final class App {
  private App() {}

  public static Condition of(List<Rule> rules, SizeLimits limits) {
    return of(rules, new SizeMeter(limits));
  }

  public static Condition of(List<Rule> rules, SizeMeter meter) {
    List<Condition> cases = new ArrayList<>();
    for (Rule rule : rules) {
      cases.add(Conditions.exists(rule.left(), applicable(rule, meter)));
    }
    return Conditions.or(cases);
  }

  /** Over the left side: the rule applies at this match. */
  public static Condition applicable(Rule rule, SizeLimits limits) {
    return applicable(rule, new SizeMeter(limits));
  }

  static Condition applicable(Rule rule, SizeMeter meter) {
    List<Condition> parts =
        new ArrayList<>(
            List.of(Dang.of(rule, meter), ConditionPass.unlocated(rule.where(), meter)));
    for (Term term : rule.computed().values()) {
      parts.add(Terms.defined(term));
    }
    parts.add(L.of(rule, rule.after(), meter));
    return Conditions.and(parts);
  }
}
