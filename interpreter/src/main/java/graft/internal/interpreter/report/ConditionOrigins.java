package graft.internal.interpreter.report;

import graft.internal.contracts.proof.Proof;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.program.Command;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells, from the shape of a proof, which of its conditions the calculus computed, and from what.
 */
final class ConditionOrigins {
  /** {@code Pre(command, post)}, {@code Fail(command)} or {@code Succ(command)}. */
  record Origin(String function, Command command, @Nullable Condition post) {}

  private final Map<Condition, Origin> origins = new IdentityHashMap<>();

  ConditionOrigins(@Nullable Proof proof) {
    if (proof != null) {
      collect(proof);
    }
  }

  @Nullable Origin of(Condition condition) {
    return origins.get(Conditions.bare(condition));
  }

  private void collect(Proof proof) {
    List<Proof> premises = proof.premises();
    if (proof.inference() == Proof.Inference.RULEAPP) {
      if (Conditions.bare(proof.pre()) != Conditions.bare(proof.post())) {
        add(proof.pre(), new Origin("Pre", proof.command(), proof.post()));
      }
    } else if (proof.inference() == Proof.Inference.LOOP) {
      Proof round = premises.get(0);
      if (Conditions.is(round.onBreak(), false)) {
        addConjunct(proof.post(), proof.pre(), "Fail", round.command());
      } else if (proof.post() instanceof Condition.Or either && proof.post() != round.onBreak()) {
        addConjunct(either.operands().get(0), proof.pre(), "Fail", round.command());
      }
    } else if (proof.inference() == Proof.Inference.IF
        || proof.inference() == Proof.Inference.TRY) {
      Command guard = premises.get(0).command();
      addConjunct(premises.get(2).pre(), proof.pre(), "Fail", guard);
      if (proof.inference() == Proof.Inference.IF) {
        addConjunct(premises.get(1).pre(), proof.pre(), "Succ", guard);
      }
    }
    premises.forEach(this::collect);
  }

  /** The whole is {@code known and function(command)}, with constants folded. */
  private void addConjunct(Condition whole, Condition known, String function, Command command) {
    if (Conditions.is(known, true)) {
      add(whole, new Origin(function, command, null));
    } else if (whole instanceof Condition.And both
        && both.operands().size() == 2
        && both.operands().get(0) == known) {
      add(both.operands().get(1), new Origin(function, command, null));
    }
  }

  private void add(Condition condition, Origin origin) {
    Condition bare = Conditions.bare(condition);
    if (!(bare instanceof Condition.Truth || bare instanceof Condition.ConstraintRef)) {
      origins.putIfAbsent(bare, origin);
    }
  }
}
