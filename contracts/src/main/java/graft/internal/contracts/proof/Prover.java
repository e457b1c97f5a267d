package graft.internal.contracts.proof;

import graft.internal.contracts.check.TripleChecker;
import graft.internal.contracts.inputs.Bound;
import graft.internal.contracts.inputs.Inputs;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.contracts.monitor.TrialSteps;
import graft.internal.contracts.proof.ProofResult.Verdict;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.TooLarge;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.ContractViolation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves that no run of a program, from any finite graph that meets its {@code requires}, breaks a
 * contract; or says why there is no such proof.
 */
public final class Prover {
  private final Program program;
  private final Bound bound;
  private final Budget budget;
  private final PredicateTransformers transformers;
  private final DecisionCache cache;
  private @Nullable Proof proof;
  private List<ProofResult.Inferred> inferred = List.of();

  private Prover(Program program, Decider decider, Bound bound, Budget budget) {
    this.program = program;
    this.bound = bound;
    this.budget = budget;
    transformers = new PredicateTransformers(new SizeLimits(budget, SizeLimits.DEFAULT_SIZE));
    cache = new DecisionCache(decider);
  }

  /** Where there is no proof, the program is run on the graphs within the bound. */
  public static ProofResult prove(Program program, Decider decider, Bound bound, Budget budget) {
    return new Prover(program, decider, bound, budget).prove();
  }

  private ProofResult prove() {
    String stopReason;
    try {
      Decision.Status status = attempt(false);
      return status == Decision.Status.VALID ? confirmed() : unproved(status);
    } catch (TooLarge tooLarge) {
      stopReason = tooLarge.reason();
    } catch (LimitReached limit) {
      stopReason = limit.reason();
    } catch (OutOfMemoryError exhausted) {
      stopReason = Budget.OUT_OF_MEMORY;
    }
    ContractViolation violation = violation(Inputs.bounded(bound));
    return violation != null
        ? refuted(new ProofResult.FalseTriple(violation))
        : result(Verdict.UNKNOWN, null, stopReason);
  }

  private Decision.Status attempt(boolean keepOpen) {
    LoopInvariants invariants = new LoopInvariants(program, transformers, cache);
    invariants.infer(keepOpen);
    inferred = invariants.inferred();
    proof = ProofBuilder.of(program, transformers, invariants.all());
    Decision.Status status = cache.decide(proof.allSideConditions());
    // An invariant is not to be called too weak because the solver gave up on a part of it.
    return status == Decision.Status.REFUTED && invariants.droppedOpen() ? attempt(true) : status;
  }

  private ProofResult confirmed() {
    Proof tree = Objects.requireNonNull(proof);
    // The proof must rest on the side conditions that are shown with it, and on no others.
    DecisionCache shown = cache.restrictedTo(tree.allSideConditions());
    if (!new Kernel(transformers, shown::isValid).accepts(tree, program)) {
      return result(Verdict.UNKNOWN, null, "the kernel could not confirm the proof");
    }
    return result(Verdict.PROVED, null, null);
  }

  private ProofResult unproved(Decision.Status status) {
    if (status == Decision.Status.OPEN) {
      return result(Verdict.BOUNDED, null, null);
    }
    SideCondition side =
        Objects.requireNonNull(proof).allSideConditions().stream()
            .filter(one -> cache.has(one, Decision.Status.REFUTED))
            .findFirst()
            .orElseThrow();
    HostGraph graph =
        Objects.requireNonNull(Objects.requireNonNull(cache.known(side)).counterexample());
    ContractViolation violation = violation(Inputs.given(List.of(graph)));
    violation = violation != null ? violation : violation(Inputs.bounded(bound));
    if (violation != null) {
      return refuted(new ProofResult.FalseTriple(violation));
    }
    budget.poll();
    if (Wlp.isLoopFree(program.body())) {
      return result(
          Verdict.UNKNOWN,
          null,
          "a side condition is false, but the run on its counterexample did not finish");
    }
    return refuted(new ProofResult.WeakInvariant(side, graph, breakingStep(side, graph)));
  }

  private @Nullable ContractViolation violation(Inputs inputs) {
    try {
      return new TripleChecker(program, MatcherKind.PLAN, 1, budget, Monitor.Mode.ON)
          .check(inputs)
          .violation();
    } catch (Overflow overflow) {
      // A run that stops breaks no contract.
      return null;
    }
  }

  private @Nullable Step breakingStep(SideCondition side, HostGraph counterexample) {
    if (side.purpose() != SideCondition.Purpose.STEP) {
      return null;
    }
    Rule rule = ((Command.Apply) side.command()).rules().get(0);
    TrialSteps trial = new TrialSteps(rule, counterexample, budget);
    List<Step> found = new ArrayList<>();
    try {
      new ApplicableMatches(rule, trial.evaluator())
          .find(match -> trial.breaks(match, side.goal()) && found.add(trial.step(match)));
    } catch (Overflow overflow) {
      return null;
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private ProofResult refuted(ProofResult.Refutation refutation) {
    return result(Verdict.REFUTED, refutation, null);
  }

  private ProofResult result(
      Verdict verdict, ProofResult.@Nullable Refutation refutation, @Nullable String stopReason) {
    Map<SideCondition, Decision> decisions = new IdentityHashMap<>();
    for (SideCondition side :
        proof == null ? List.<SideCondition>of() : proof.allSideConditions()) {
      Decision decision = cache.known(side);
      if (decision != null) {
        decisions.put(side, decision);
      }
    }
    return new ProofResult(program, verdict, proof, decisions, inferred, refutation, stopReason);
  }
}
