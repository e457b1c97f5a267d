package graft.internal.contracts.proof;

import graft.internal.contracts.proof.ProofBuilder.Obligations;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The invariant of each loop of a program: the declared one or else, as in Houdini (Flanagan and
 * Leino 2001), the conjuncts of the program's contracts that remain when those that are not
 * inductive together with the rest have been dropped.
 */
final class LoopInvariants {
  private final Program program;
  private final PredicateTransformers transformers;
  private final DecisionCache cache;
  private final List<Command.Loop> undeclared = new ArrayList<>();
  private final Map<Command.Loop, List<Condition>> candidates = new IdentityHashMap<>();
  private final Map<Command.Loop, Condition> conjunctions = new IdentityHashMap<>();
  private boolean droppedOpen;

  LoopInvariants(Program program, PredicateTransformers transformers, DecisionCache cache) {
    this.program = program;
    this.transformers = transformers;
    this.cache = cache;
    List<Condition> conjuncts = new ArrayList<>();
    Commands.contracts(program).forEach(contract -> split(contract.condition(), conjuncts));
    for (Command command : Commands.within(program.body())) {
      if (command instanceof Command.Loop loop && loop.invariants().isEmpty()) {
        undeclared.add(loop);
        candidates.put(loop, new ArrayList<>(conjuncts));
      }
    }
  }

  /** Drops what is refuted and, unless {@code keepOpen}, what could not be proved. */
  void infer(boolean keepOpen) {
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      for (Command.Loop loop : undeclared) {
        for (Condition candidate : List.copyOf(candidates(loop))) {
          Proof proof = ProofBuilder.of(program, transformers, only(loop, candidate));
          Decision.Status status = cache.decide(proof.allSideConditions());
          if (status == Decision.Status.REFUTED || status == Decision.Status.OPEN && !keepOpen) {
            candidates(loop).removeIf(other -> other == candidate);
            conjunctions.remove(loop);
            droppedOpen |= status == Decision.Status.OPEN;
            dropped = true;
          }
        }
      }
    }
  }

  /** Whether a candidate was dropped that may be inductive. */
  boolean droppedOpen() {
    return droppedOpen;
  }

  List<ProofResult.Inferred> inferred() {
    return undeclared.stream().map(loop -> new ProofResult.Inferred(loop, assumed(loop))).toList();
  }

  /** Asks for every contract and invariant. */
  Obligations all() {
    return new Obligations(this::assumed, this::assumed, Contract::condition);
  }

  /** Asks for nothing but one candidate at one loop. */
  private Obligations only(Command.Loop target, Condition candidate) {
    return new Obligations(
        this::assumed,
        loop -> loop == target ? candidate : Condition.TRUE,
        contract -> Condition.TRUE);
  }

  private Condition assumed(Command.Loop loop) {
    return conjunctions.computeIfAbsent(
        loop,
        unused ->
            Conditions.and(
                loop.invariants().isEmpty()
                    ? candidates(loop)
                    : loop.invariants().stream().map(Contract::condition).toList()));
  }

  private List<Condition> candidates(Command.Loop loop) {
    return Objects.requireNonNull(candidates.get(loop));
  }

  /** Unfolds a name only if it stands for a conjunction, so that invariants keep their names. */
  private static void split(Condition condition, List<Condition> found) {
    for (Condition conjunct : Conditions.conjuncts(condition)) {
      if (conjunct instanceof Condition.ConstraintRef ref
          && Conditions.conjuncts(ref.constraint().body()).size() > 1) {
        split(ref.constraint().body(), found);
      } else if (found.stream()
          .noneMatch(
              other -> Tautology.holds(other, conjunct) && Tautology.holds(conjunct, other))) {
        found.add(conjunct);
      }
    }
  }
}
