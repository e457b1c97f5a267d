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

/**
 * The side of the cross-check that rewrites conditions: the paper's constructions, simplified as
 * {@code wlp} prints them, so that is checked too. Each method may throw {@code TooLarge}.
 */
class SimplifiedConstructions {
  /** L(r, A(r, c)), over the left side. */
  Condition step(Rule rule, Condition post, SizeLimits limits) {
    return Simplifier.simplify(L.of(rule, A.of(rule, post, limits), limits), rule.left(), limits);
  }

  /** What makes a match of the left side applicable. */
  Condition applicable(Rule rule, SizeLimits limits) {
    return Simplifier.simplify(App.applicable(rule, limits), rule.left(), limits);
  }

  /** App(r). */
  Condition app(Rule rule, SizeLimits limits) {
    return Simplifier.simplify(App.of(List.of(rule), limits), Pattern.EMPTY, limits);
  }

  /** Pre(r, c). */
  Condition pre(Rule rule, Condition post, SizeLimits limits) {
    return Simplifier.simplify(Pre.of(rule, post, limits), Pattern.EMPTY, limits);
  }
}
