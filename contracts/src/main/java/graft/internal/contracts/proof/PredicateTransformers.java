package graft.internal.contracts.proof;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.rule.Rule;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The conditions that the calculus gives a proof. Each is computed once, so that the search and the
 * kernel get the same object and can compare by identity.
 */
final class PredicateTransformers {
  private final SizeLimits limits;
  private final Map<Rule, Map<Condition, Condition>> pres = new IdentityHashMap<>();
  private final Map<Command, Condition> failures = new IdentityHashMap<>();
  private final Map<Command, Condition> successes = new IdentityHashMap<>();

  PredicateTransformers(SizeLimits limits) {
    this.limits = limits;
  }

  /** Pre(r, c), which is also true where the rule does not apply. */
  Condition pre(Rule rule, Condition post) {
    return pres.computeIfAbsent(rule, unused -> new IdentityHashMap<>())
        .computeIfAbsent(post, unused -> Wlp.of(new Command.Apply(List.of(rule)), post, limits));
  }

  Condition mayFail(Command command) {
    return failures.computeIfAbsent(command, unused -> Wlp.mayFail(command, limits));
  }

  Condition maySucceed(Command command) {
    return successes.computeIfAbsent(command, unused -> Wlp.maySucceed(command, limits));
  }
}
