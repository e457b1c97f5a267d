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
import graft.internal.semantics.rule.Rule;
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

  /**
   * What a tree is to establish. For a proof that is every contract and invariant.
   *
   * @param assumed what may be assumed at the head of a loop
   * @param shown what must be shown there
   * @param owed what must be shown for a contract
   */
  record Obligations(
      Function<Command.Loop, Condition> assumed,
      Function<Command.Loop, Condition> shown,
      Function<Contract, Condition> owed) {}

  /** The precondition that a command needs, and its proof from any precondition. */
  private record Subproof(Condition needs, Function<Condition, Proof> from) {}

  /** A triple without its precondition. */
  private record Goal(Command command, Condition post, Condition onBreak) {
    Proof by(Inference inference, Condition pre, List<Proof> premises, List<SideCondition> sides) {
      return new Proof(inference, pre, command, post, onBreak, premises, sides);
    }
  }

  private final PredicateTransformers transformers;
  private final Obligations obligations;
  private int commands;

  private ProofBuilder(PredicateTransformers transformers, Obligations obligations) {
    this.transformers = transformers;
    this.obligations = obligations;
  }

  /** The tree for a program, from its {@code requires}. */
  static Proof of(Program program, PredicateTransformers transformers, Obligations obligations) {
    ProofBuilder builder = new ProofBuilder(transformers, obligations);
    Condition requires = and(program.requires().stream().map(Contract::condition).toList());
    return builder
        .derive(program.body(), builder.all(program.ensures()), Condition.FALSE)
        .from
        .apply(requires);
  }

  private Subproof derive(Command command, Condition post, Condition onBreak) {
    if (++commands > MOST_COMMANDS) {
      throw new LimitReached(
          "the program has more than " + MOST_COMMANDS + " commands once its calls are unfolded");
    }
    Goal goal = new Goal(command, post, onBreak);
    return switch (command.kind()) {
      case APPLY -> rules(((Command.Apply) command).rules(), goal);
      case SEQUENCE -> sequence(((Command.Sequence) command).parts(), goal);
      case CHOICE -> each(Inference.OR, ((Command.Choice) command).options(), goal);
      case BRANCH -> branch((Command.Branch) command, goal);
      case LOOP -> loop((Command.Loop) command, goal);
      case CALL -> call(((Command.Call) command).program(), goal);
      case ASSERT -> {
        Condition asserted = obligations.owed.apply(((Command.Assert) command).contract());
        yield axiom(Inference.ASSERT, Purpose.ASSERT, and(asserted, post), goal);
      }
      case SKIP -> axiom(Inference.SKIP, Purpose.NO_STEP, post, goal);
      case BREAK -> axiom(Inference.BREAK, Purpose.NO_STEP, onBreak, goal);
    };
  }

  private Subproof rules(List<Rule> rules, Goal goal) {
    if (rules.size() == 1) {
      return axiom(
          Inference.RULEAPP, Purpose.STEP, transformers.pre(rules.get(0), goal.post), goal);
    }
    List<Command> single =
        rules.stream().<Command>map(rule -> new Command.Apply(List.of(rule))).toList();
    return each(Inference.RULESET, single, goal);
  }

  private Subproof each(Inference inference, List<Command> options, Goal goal) {
    List<Subproof> parts =
        options.stream().map(option -> derive(option, goal.post, goal.onBreak)).toList();
    return new Subproof(
        and(parts.stream().map(Subproof::needs).toList()),
        pre -> {
          List<Proof> premises = parts.stream().map(part -> part.from.apply(pre)).toList();
          return goal.by(inference, pre, premises, List.of());
        });
  }

  private Subproof sequence(List<Command> sequence, Goal goal) {
    Deque<Subproof> parts = new ArrayDeque<>();
    for (int i = sequence.size() - 1; i >= 0; i--) {
      Condition post = parts.isEmpty() ? goal.post : parts.getFirst().needs;
      parts.push(derive(sequence.get(i), post, goal.onBreak));
    }
    return new Subproof(
        parts.getFirst().needs,
        pre -> {
          List<Proof> premises = new ArrayList<>();
          for (Subproof part : parts) {
            premises.add(part.from.apply(premises.isEmpty() ? pre : part.needs));
          }
          return goal.by(Inference.COMP, pre, premises, List.of());
        });
  }

  private Subproof branch(Command.Branch branch, Goal goal) {
    boolean keeps = branch.keepsGuard();
    Subproof then = derive(branch.then(), goal.post, goal.onBreak);
    Subproof otherwise = derive(branch.otherwise(), goal.post, goal.onBreak);
    Subproof guard = derive(branch.guard(), keeps ? then.needs : Condition.TRUE, Condition.FALSE);
    Condition fails = transformers.mayFail(branch.guard());
    Condition succeeds = keeps ? Condition.FALSE : transformers.maySucceed(branch.guard());
    return new Subproof(
        and(guard.needs, implies(succeeds, then.needs), implies(fails, otherwise.needs)),
        pre ->
            goal.by(
                keeps ? Inference.TRY : Inference.IF,
                pre,
                List.of(
                    guard.from.apply(pre),
                    then.from.apply(keeps ? then.needs : and(pre, succeeds)),
                    otherwise.from.apply(and(pre, fails))),
                List.of()));
  }

  private Subproof loop(Command.Loop loop, Goal goal) {
    Condition post = goal.post;
    Condition assumed = obligations.assumed.apply(loop);
    Condition shown = obligations.shown.apply(loop);
    Condition broken =
        !breaks(loop.body(), Collections.newSetFromMap(new IdentityHashMap<>()))
            ? Condition.FALSE
            : loop.invariants().isEmpty() ? post : and(all(loop.invariants()), post);
    Proof round = derive(loop.body(), shown, broken).from.apply(assumed);
    Condition stuck = and(assumed, transformers.mayFail(loop.body()));
    Proof rounds =
        new Goal(loop, or(stuck, broken), goal.onBreak)
            .by(Inference.LOOP, assumed, List.of(round), List.of());
    return new Subproof(
        shown,
        pre -> {
          List<SideCondition> sides =
              new ArrayList<>(side(pre, shown, Purpose.LOOP_ENTRY, loop, shown));
          sides.addAll(side(stuck, post, Purpose.LOOP_EXIT, loop, post));
          return goal.by(Inference.CONS, pre, List.of(rounds), sides);
        });
  }

  private Subproof call(Program program, Goal goal) {
    Condition requires = all(program.requires());
    Condition ensures = all(program.ensures());
    Subproof body = derive(program.body(), and(ensures, goal.post), and(ensures, goal.onBreak));
    return new Subproof(
        and(requires, body.needs),
        pre -> {
          List<SideCondition> sides = side(pre, requires, Purpose.REQUIRES, goal.command, requires);
          return goal.by(Inference.CALL, pre, List.of(body.from.apply(pre)), sides);
        });
  }

  private static Subproof axiom(Inference inference, Purpose purpose, Condition needs, Goal goal) {
    Proof axiom = goal.by(inference, needs, List.of(), List.of());
    Condition wanted = purpose == Purpose.STEP ? goal.post : needs;
    return new Subproof(
        needs,
        pre -> {
          List<SideCondition> sides = side(pre, needs, purpose, goal.command, wanted);
          return pre == needs ? axiom : goal.by(Inference.CONS, pre, List.of(axiom), sides);
        });
  }

  private static List<SideCondition> side(
      Condition premise, Condition conclusion, Purpose purpose, Command command, Condition goal) {
    return premise == conclusion || Conditions.is(conclusion, true)
        ? List.of()
        : List.of(new SideCondition(premise, conclusion, purpose, command, goal));
  }

  private Condition all(List<Contract> contracts) {
    return and(contracts.stream().map(obligations.owed).toList());
  }

  /** Whether there is a {@code break} outside every loop of the command. */
  private static boolean breaks(Command command, Set<Command> seen) {
    return switch (command.kind()) {
      case BREAK -> true;
      case APPLY, LOOP, ASSERT, SKIP -> false;
      case SEQUENCE, CHOICE, BRANCH, CALL ->
          seen.add(command)
              && Commands.children(command).stream().anyMatch(part -> breaks(part, seen));
    };
  }
}
