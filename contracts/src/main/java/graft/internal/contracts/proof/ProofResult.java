package graft.internal.contracts.proof;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.ContractViolation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of one triple.
 *
 * @param proof absent if it could not be built
 * @param decisions by identity, for those of the proof's side conditions that were reached
 * @param inferred the invariant found for each loop that declares none
 * @param refutation present exactly if the verdict is {@code REFUTED}
 * @param stopReason why the verdict is {@code UNKNOWN}; it completes "stopped: …"
 */
public record ProofResult(
    Program program,
    Verdict verdict,
    @Nullable Proof proof,
    Map<SideCondition, Decision> decisions,
    List<Inferred> inferred,
    @Nullable Refutation refutation,
    @Nullable String stopReason) {
  /**
   * {@code BOUNDED}: some side condition is open, and none has a counterexample within the bound.
   */
  public enum Verdict {
    PROVED,
    BOUNDED,
    REFUTED,
    UNKNOWN
  }

  /** A loop, and the invariant that it was given. */
  public record Inferred(Command.Loop loop, Condition invariant) {}

  /** Why there is no proof. */
  public sealed interface Refutation {
    HostGraph counterexample();
  }

  /** A run breaks a contract. The counterexample is its input. */
  public record FalseTriple(ContractViolation violation) implements Refutation {
    @Override
    public HostGraph counterexample() {
      return violation.trace().input();
    }
  }

  /**
   * A side condition fails on a graph that an invariant admits, though no run was found that breaks
   * a contract.
   *
   * @param step for a {@code STEP}, the one on the counterexample after which its goal is false
   */
  public record WeakInvariant(
      SideCondition sideCondition, HostGraph counterexample, @Nullable Step step)
      implements Refutation {}
}
