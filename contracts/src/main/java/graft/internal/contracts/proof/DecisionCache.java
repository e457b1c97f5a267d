package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides each implication once, and runs the solver only when the cheap means have found no fault.
 */
final class DecisionCache {
  private final Decider decider;
  private final Map<Condition, Map<Condition, Decision>> decisions = new IdentityHashMap<>();

  DecisionCache(Decider decider) {
    this.decider = decider;
  }

  /** The worst status of the side conditions. It stops at the first one that is refuted. */
  Decision.Status decide(List<SideCondition> sides) {
    for (SideCondition side : sides) {
      if (known(side) == null) {
        record(
            side,
            Tautology.holds(side.premise(), side.conclusion())
                ? Decision.valid(Decision.Method.SIMPLIFIER)
                : decider.search(side.premise(), side.conclusion()));
      }
      if (has(side, Decision.Status.REFUTED)) {
        return Decision.Status.REFUTED;
      }
    }
    Decision.Status worst = Decision.Status.VALID;
    for (SideCondition side : sides) {
      if (has(side, Decision.Status.OPEN)
          && Objects.requireNonNull(known(side)).method() != Decision.Method.SOLVER) {
        record(side, decider.solve(side.premise(), side.conclusion()));
      }
      if (has(side, Decision.Status.REFUTED)) {
        return Decision.Status.REFUTED;
      }
      worst = has(side, Decision.Status.OPEN) ? Decision.Status.OPEN : worst;
    }
    return worst;
  }

  @Nullable Decision known(SideCondition side) {
    return known(side.premise(), side.conclusion());
  }

  /** A cache that knows the decisions on these side conditions, and no others. */
  DecisionCache restrictedTo(List<SideCondition> sides) {
    DecisionCache restricted = new DecisionCache(decider);
    sides.forEach(side -> restricted.record(side, Objects.requireNonNull(known(side))));
    return restricted;
  }

  boolean isValid(Condition premise, Condition conclusion) {
    Decision decision = known(premise, conclusion);
    return decision != null && decision.status() == Decision.Status.VALID;
  }

  boolean has(SideCondition side, Decision.Status status) {
    Decision decision = known(side);
    return decision != null && decision.status() == status;
  }

  private @Nullable Decision known(Condition premise, Condition conclusion) {
    return decisions.getOrDefault(premise, Collections.emptyMap()).get(conclusion);
  }

  private void record(SideCondition side, Decision decision) {
    decisions
        .computeIfAbsent(side.premise(), unused -> new IdentityHashMap<>())
        .put(side.conclusion(), decision);
  }
}
