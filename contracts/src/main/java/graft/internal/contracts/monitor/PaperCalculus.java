package graft.internal.contracts.monitor;

import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.A;
import graft.internal.contracts.wlp.App;
import graft.internal.contracts.wlp.L;
import graft.internal.contracts.wlp.Pre;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.rule.Rule;
import java.util.List;

/** The paper's constructions, simplified as {@code wlp} prints them, so that is checked too. */
class PaperCalculus implements Calculus {
  @Override
  public Condition step(Rule rule, Condition post, SizeLimits limits) {
    return Simplifier.simplify(L.of(rule, A.of(rule, post, limits), limits), rule.left(), limits);
  }

  @Override
  public Condition applicable(Rule rule, SizeLimits limits) {
    return Simplifier.simplify(App.applicable(rule, limits), rule.left(), limits);
  }

  @Override
  public Condition app(Rule rule, SizeLimits limits) {
    return Simplifier.simplify(App.of(List.of(rule), limits), Pattern.EMPTY, limits);
  }

  @Override
  public Condition pre(Rule rule, Condition post, SizeLimits limits) {
    return Simplifier.simplify(Pre.of(rule, post, limits), Pattern.EMPTY, limits);
  }
}
