package graft.internal.contracts.monitor;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.rule.Rule;

/** The side of the cross-check that rewrites conditions. Each method may throw {@code TooLarge}. */
interface Calculus {
  /** L(r, A(r, c)), over the left side. */
  Condition step(Rule rule, Condition post, SizeLimits limits);

  /** What makes a match of the left side applicable. */
  Condition applicable(Rule rule, SizeLimits limits);

  /** App(r). */
  Condition app(Rule rule, SizeLimits limits);

  /** Pre(r, c). */
  Condition pre(Rule rule, Condition post, SizeLimits limits);
}
