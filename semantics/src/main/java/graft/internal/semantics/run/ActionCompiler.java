package graft.internal.semantics.run;

import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rewrite.ApplicableMatches;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Turns commands into actions by the inference rules of the paper's Appendix B. Loops iterate, so
 * the stack grows only with the nesting of the text.
 */
final class ActionCompiler {
  private record Compiled(Action action, CommandEffects effects) {}

  /** The contracts in force. There is one object for each, so a program is compiled once for it. */
  private static final class ContractScope {
    final List<Contract> contracts;
    final Map<Contract, ContractScope> inner = new IdentityHashMap<>();
    final Map<Program, Compiled> programs = new IdentityHashMap<>();

    ContractScope(List<Contract> contracts) {
      this.contracts = contracts;
    }

    ContractScope with(Contract contract) {
      return inner.computeIfAbsent(
          contract,
          added -> {
            List<Contract> longer = new ArrayList<>(contracts);
            longer.add(added);
            return new ContractScope(List.copyOf(longer));
          });
    }
  }

  private final RunState state;
  private final Map<Rule, RuleSetCall.Prepared> rules = new IdentityHashMap<>();

  private ActionCompiler(RunState state) {
    this.state = state;
  }

  static Action of(Program program, RunState state) {
    return new ActionCompiler(state).call(program, new ContractScope(List.of())).action;
  }

  private Compiled compile(Command command, ContractScope scope) {
    state.meter.tick();
    return switch (command.kind()) {
      case APPLY -> apply((Command.Apply) command, scope, List.of());
      case SEQUENCE -> sequence((Command.Sequence) command, scope);
      case CHOICE -> choice((Command.Choice) command, scope);
      case BRANCH -> branch((Command.Branch) command, scope);
      case LOOP -> loop((Command.Loop) command, scope);
      case CALL -> call(((Command.Call) command).program(), scope);
      case ASSERT -> assertion(((Command.Assert) command).contract());
      case SKIP -> new Compiled(() -> Action.End.GRAPH, CommandEffects.NONE);
      case BREAK -> new Compiled(() -> Action.End.BREAK, CommandEffects.NONE);
    };
  }

  private Compiled assertion(Contract contract) {
    return new Compiled(
        () -> {
          state.check(contract);
          return Action.End.GRAPH;
        },
        CommandEffects.NONE);
  }

  private Compiled apply(Command.Apply apply, ContractScope scope, List<Contract> invariants) {
    List<RuleSetCall.Prepared> prepared = new ArrayList<>();
    for (Rule rule : apply.rules()) {
      RuleSetCall.Prepared known = rules.get(rule);
      if (known == null) {
        MatchFinder finder = new ApplicableMatches(rule, state.evaluator).finder();
        known = new RuleSetCall.Prepared(rule, finder, new Rewrite(rule, state.graph));
        rules.put(rule, known);
      }
      prepared.add(known);
    }
    return new Compiled(
        new RuleSetCall(apply, prepared, scope.contracts, invariants, state),
        CommandEffects.ofRules(apply.rules()));
  }

  private Compiled sequence(Command.Sequence sequence, ContractScope scope) {
    Action[] parts = new Action[sequence.parts().size()];
    CommandEffects effects = CommandEffects.NONE;
    for (int i = 0; i < parts.length; i++) {
      Compiled part = compile(sequence.parts().get(i), scope);
      parts[i] = part.action;
      effects = effects.then(part.effects);
    }
    return new Compiled(
        () -> {
          state.meter.tick();
          for (Action part : parts) {
            Action.End end = part.perform();
            if (end != Action.End.GRAPH) {
              return end;
            }
          }
          return Action.End.GRAPH;
        },
        effects);
  }

  private Compiled choice(Command.Choice choice, ContractScope scope) {
    Action[] options = new Action[choice.options().size()];
    CommandEffects effects = CommandEffects.NONE;
    for (int i = 0; i < options.length; i++) {
      Compiled option = compile(choice.options().get(i), scope);
      options[i] = option.action;
      effects = effects.or(option.effects);
    }
    SplittableRandom random = state.random;
    return new Compiled(
        random == null ? options[0] : () -> options[random.nextInt(options.length)].perform(),
        effects);
  }

  private Compiled branch(Command.Branch branch, ContractScope scope) {
    Compiled guard = compile(branch.guard(), scope);
    Compiled then = compile(branch.then(), scope);
    Compiled otherwise = compile(branch.otherwise(), scope);
    Action test = undoing(guard, branch.keepsGuard());
    CommandEffects success =
        branch.keepsGuard() ? guard.effects.caught().then(then.effects) : then.effects;
    return new Compiled(
        () -> {
          state.meter.tick();
          return (test.perform() == Action.End.FAIL ? otherwise : then).action.perform();
        },
        success.or(otherwise.effects));
  }

  private Compiled loop(Command.Loop loop, ContractScope outer) {
    Contract[] invariants = loop.invariants().toArray(new Contract[0]);
    ContractScope scope = outer;
    for (Contract invariant : invariants) {
      scope = scope.with(invariant);
    }
    Compiled body =
        loop.body() instanceof Command.Apply apply
            ? apply(apply, scope, loop.invariants())
            : compile(loop.body(), scope);
    Action round = undoing(body, true);
    return new Compiled(
        () -> {
          for (boolean left = false; ; ) {
            state.meter.tick();
            for (Contract invariant : invariants) {
              state.check(invariant);
            }
            long steps = state.steps;
            Action.End end = left ? Action.End.FAIL : round.perform();
            if (end == Action.End.FAIL) {
              return Action.End.GRAPH;
            }
            left = end == Action.End.BREAK;
            if (!left && state.steps == steps) {
              state.idleRound();
            }
          }
        },
        body.effects.caught());
  }

  private Compiled call(Program program, ContractScope outer) {
    Compiled known = outer.programs.get(program);
    if (known != null) {
      return known;
    }
    ContractScope scope = outer;
    for (Contract contract : program.ensures()) {
      scope = scope.with(contract);
    }
    Compiled body = compile(program.body(), scope);
    Compiled call =
        program.requires().isEmpty() && program.ensures().isEmpty()
            ? body
            : new Compiled(
                () -> {
                  program.requires().forEach(state::check);
                  Action.End end = body.action.perform();
                  if (end != Action.End.FAIL) {
                    program.ensures().forEach(state::check);
                  }
                  return end;
                },
                body.effects);
    outer.programs.put(program, call);
    return call;
  }

  private Action undoing(Compiled part, boolean keep) {
    boolean needsCheckpoint = keep ? part.effects.failsAfterChange() : part.effects.changes();
    // Even a step that changes nothing must leave the trace when it is undone.
    return needsCheckpoint || state.trace != null
        ? () -> state.attempt(part.action, keep)
        : part.action;
  }
}
