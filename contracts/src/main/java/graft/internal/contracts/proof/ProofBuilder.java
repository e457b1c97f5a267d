package graft.internal.contracts.proof;

import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.implies;
import static graft.internal.semantics.condition.Conditions.or;

import graft.internal.contracts.proof.Proof.Inference;
import graft.internal.contracts.proof.SideCondition.Purpose;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Builds proof trees, backwards from what is wanted at the end. Nothing here is trusted: the {@link
 * Kernel} checks the result.
 */
final class ProofBuilder {
  /** Calls are unfolded, so a short program can have a large proof. */
  private static final int MOST_COMMANDS = 20_000;

  /** What a tree is to establish. For a proof that is every contract and invariant. */
  interface Demands {
    /** What may be assumed at the head of a loop. */
    Condition assumed(Command.Loop loop);

    /** What must be shown there. */
    Condition shown(Command.Loop loop);

    Condition shown(Contract contract);
  }

  /** The precondition that a command needs, and its proof from any precondition. */
  private record Derivation(Condition needs, Function<Condition, Proof> from) {}

  private final PredicateTransformers transformers;
  private final Demands demands;
  private int commands;

  private ProofBuilder(PredicateTransformers transformers, Demands demands) {
    this.transformers = transformers;
    this.demands = demands;
  }

  /** The tree for a program, from its {@code requires}. */
  static Proof of(Program program, PredicateTransformers transformers, Demands demands) {
    ProofBuilder derivations = new ProofBuilder(transformers, demands);
    Condition requires = and(program.requires().stream().map(Contract::condition).toList());
    return derivations
        .derive(program.body(), derivations.all(program.ensures()), Condition.FALSE)
        .from
        .apply(requires);
  }

  private Derivation derive(Command command, Condition post, Condition onBreak) {
    if (++commands > MOST_COMMANDS) {
      throw new LimitReached(
          "the program has more than " + MOST_COMMANDS + " commands once its calls are unfolded");
    } else if (command instanceof Command.Apply apply) {
      return rules(apply, post, onBreak);
    } else if (command instanceof Command.Sequence sequence) {
      return sequence(sequence, post, onBreak);
    } else if (command instanceof Command.Choice choice) {
      return each(Inference.OR, choice, choice.options(), post, onBreak);
    } else if (command instanceof Command.Branch branch) {
      return branch(branch, post, onBreak);
    } else if (command instanceof Command.Loop loop) {
      return loop(loop, post, onBreak);
    } else if (command instanceof Command.Call call) {
      return call(call, post, onBreak);
    } else if (command instanceof Command.Assert assertion) {
      return axiom(
          Inference.ASSERT, and(demands.shown(assertion.contract()), post), command, post, onBreak);
    }
    return command instanceof Command.Break
        ? axiom(Inference.BREAK, onBreak, command, post, onBreak)
        : axiom(Inference.SKIP, post, command, post, onBreak);
  }

  private Derivation rules(Command.Apply apply, Condition post, Condition onBreak) {
    if (apply.rules().size() == 1) {
      return axiom(
          Inference.RULEAPP, transformers.pre(apply.rules().get(0), post), apply, post, onBreak);
    }
    List<Command> single =
        apply.rules().stream().<Command>map(rule -> new Command.Apply(List.of(rule))).toList();
    return each(Inference.RULESET, apply, single, post, onBreak);
  }

  private Derivation each(
      Inference inference,
      Command command,
      List<Command> options,
      Condition post,
      Condition onBreak) {
    List<Derivation> parts = options.stream().map(option -> derive(option, post, onBreak)).toList();
    return new Derivation(
        and(parts.stream().map(Derivation::needs).toList()),
        pre ->
            new Proof(
                inference,
                pre,
                command,
                post,
                onBreak,
                parts.stream().map(part -> part.from.apply(pre)).toList(),
                List.of()));
  }

  private Derivation sequence(Command.Sequence sequence, Condition post, Condition onBreak) {
    Deque<Derivation> parts = new ArrayDeque<>();
    for (int i = sequence.parts().size() - 1; i >= 0; i--) {
      parts.push(
          derive(
              sequence.parts().get(i), parts.isEmpty() ? post : parts.getFirst().needs, onBreak));
    }
    return new Derivation(
        parts.getFirst().needs,
        pre -> {
          List<Proof> premises = new ArrayList<>();
          for (Derivation part : parts) {
            premises.add(part.from.apply(premises.isEmpty() ? pre : part.needs));
          }
          return new Proof(Inference.COMP, pre, sequence, post, onBreak, premises, List.of());
        });
  }

  private Derivation branch(Command.Branch branch, Condition post, Condition onBreak) {
    boolean keeps = branch.keepsGuard();
    Derivation then = derive(branch.then(), post, onBreak);
    Derivation otherwise = derive(branch.otherwise(), post, onBreak);
    Derivation guard = derive(branch.guard(), keeps ? then.needs : Condition.TRUE, Condition.FALSE);
    Condition fails = transformers.mayFail(branch.guard());
    Condition succeeds = keeps ? Condition.FALSE : transformers.maySucceed(branch.guard());
    return new Derivation(
        and(guard.needs, implies(succeeds, then.needs), implies(fails, otherwise.needs)),
        pre ->
            new Proof(
                keeps ? Inference.TRY : Inference.IF,
                pre,
                branch,
                post,
                onBreak,
                List.of(
                    guard.from.apply(pre),
                    then.from.apply(keeps ? then.needs : and(pre, succeeds)),
                    otherwise.from.apply(and(pre, fails))),
                List.of()));
  }

  private Derivation loop(Command.Loop loop, Condition post, Condition onBreak) {
    Condition assumed = demands.assumed(loop);
    Condition shown = demands.shown(loop);
    Condition broken =
        !breaks(loop.body())
            ? Condition.FALSE
            : loop.invariant() == null ? post : and(demands.shown(loop.invariant()), post);
    Proof round = derive(loop.body(), shown, broken).from.apply(assumed);
    Condition stuck = and(assumed, transformers.mayFail(loop.body()));
    Proof rounds =
        new Proof(
            Inference.LOOP, assumed, loop, or(stuck, broken), onBreak, List.of(round), List.of());
    return new Derivation(
        shown,
        pre -> {
          List<SideCondition> sides =
              new ArrayList<>(side(pre, shown, Purpose.LOOP_ENTRY, loop, shown));
          sides.addAll(side(stuck, post, Purpose.LOOP_EXIT, loop, post));
          return new Proof(Inference.CONS, pre, loop, post, onBreak, List.of(rounds), sides);
        });
  }

  private Derivation call(Command.Call call, Condition post, Condition onBreak) {
    Condition requires = all(call.program().requires());
    Condition ensures = all(call.program().ensures());
    Derivation body = derive(call.program().body(), and(ensures, post), and(ensures, onBreak));
    return new Derivation(
        and(requires, body.needs),
        pre ->
            new Proof(
                Inference.CALL,
                pre,
                call,
                post,
                onBreak,
                List.of(body.from.apply(pre)),
                side(pre, requires, Purpose.REQUIRES, call, requires)));
  }

  private static Derivation axiom(
      Inference inference, Condition needs, Command command, Condition post, Condition onBreak) {
    Proof axiom = new Proof(inference, needs, command, post, onBreak, List.of(), List.of());
    Purpose purpose =
        inference == Inference.RULEAPP
            ? Purpose.STEP
            : inference == Inference.ASSERT ? Purpose.ASSERT : Purpose.NO_STEP;
    Condition goal = purpose == Purpose.STEP ? post : needs;
    return new Derivation(
        needs,
        pre ->
            pre == needs
                ? axiom
                : new Proof(
                    Inference.CONS,
                    pre,
                    command,
                    post,
                    onBreak,
                    List.of(axiom),
                    side(pre, needs, purpose, command, goal)));
  }

  private static List<SideCondition> side(
      Condition premise, Condition conclusion, Purpose purpose, Command command, Condition goal) {
    return premise == conclusion || Conditions.is(conclusion, true)
        ? List.of()
        : List.of(new SideCondition(premise, conclusion, purpose, command, goal));
  }

  private Condition all(List<Contract> contracts) {
    return and(contracts.stream().map(demands::shown).toList());
  }

  /** Whether there is a {@code break} outside every loop of the command. */
  private boolean breaks(Command command) {
    Set<Command> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Command> pending = new ArrayDeque<>(List.of(command));
    while (!pending.isEmpty()) {
      Command next = pending.pop();
      if (next instanceof Command.Break) {
        return true;
      } else if (!(next instanceof Command.Loop) && seen.add(next)) {
        pending.addAll(Commands.children(next));
      }
    }
    return false;
  }
}
