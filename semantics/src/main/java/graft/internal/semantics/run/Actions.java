package graft.internal.semantics.run;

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
import org.jspecify.annotations.Nullable;

/**
 * Turns commands into actions by the inference rules of the paper's Appendix B. Loops iterate, so
 * the stack grows only with the nesting of the text.
 */
final class Actions {
  private record Ready(Action action, CommandEffects effects) {}

  /** The contracts in force. There is one object for each, so a program is prepared once for it. */
  private static final class Scope {
    final List<Contract> contracts;
    final Map<Contract, Scope> inner = new IdentityHashMap<>();
    final Map<Program, Ready> programs = new IdentityHashMap<>();

    Scope(List<Contract> contracts) {
      this.contracts = contracts;
    }

    Scope with(Contract contract) {
      return inner.computeIfAbsent(
          contract,
          added -> {
            List<Contract> longer = new ArrayList<>(contracts);
            longer.add(added);
            return new Scope(List.copyOf(longer));
          });
    }
  }

  private final RunState course;
  private final Map<Rule, RuleSetCall.Prepared> rules = new IdentityHashMap<>();

  private Actions(RunState course) {
    this.course = course;
  }

  static Action of(Program program, RunState course) {
    return new Actions(course).call(program, new Scope(List.of())).action;
  }

  private Ready prepare(Command command, Scope scope) {
    course.meter.tick();
    if (command instanceof Command.Apply apply) {
      return apply(apply, scope, null);
    } else if (command instanceof Command.Sequence sequence) {
      return sequence(sequence, scope);
    } else if (command instanceof Command.Choice choice) {
      return choice(choice, scope);
    } else if (command instanceof Command.Branch branch) {
      return branch(branch, scope);
    } else if (command instanceof Command.Loop loop) {
      return loop(loop, scope);
    } else if (command instanceof Command.Call call) {
      return call(call.program(), scope);
    } else if (command instanceof Command.Assert assertion) {
      return new Ready(
          () -> {
            course.demand(assertion.contract());
            return Action.End.GRAPH;
          },
          CommandEffects.NONE);
    }
    Action.End end = command instanceof Command.Break ? Action.End.BREAK : Action.End.GRAPH;
    return new Ready(() -> end, CommandEffects.NONE);
  }

  private Ready apply(Command.Apply apply, Scope scope, @Nullable Contract invariant) {
    List<RuleSetCall.Prepared> prepared = new ArrayList<>();
    for (Rule rule : apply.rules()) {
      RuleSetCall.Prepared known = rules.get(rule);
      if (known == null) {
        known =
            new RuleSetCall.Prepared(
                rule,
                new ApplicableMatches(rule, course.evaluator).finder(),
                new Rewrite(rule, course.graph));
        rules.put(rule, known);
      }
      prepared.add(known);
    }
    return new Ready(
        new RuleSetCall(apply, prepared, scope.contracts, invariant, course),
        CommandEffects.ofRules(apply.rules()));
  }

  private Ready sequence(Command.Sequence sequence, Scope scope) {
    Action[] parts = new Action[sequence.parts().size()];
    CommandEffects effects = CommandEffects.NONE;
    for (int i = 0; i < parts.length; i++) {
      Ready part = prepare(sequence.parts().get(i), scope);
      parts[i] = part.action;
      effects = effects.then(part.effects);
    }
    return new Ready(
        () -> {
          course.meter.tick();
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

  private Ready choice(Command.Choice choice, Scope scope) {
    Action[] options = new Action[choice.options().size()];
    CommandEffects effects = CommandEffects.NONE;
    for (int i = 0; i < options.length; i++) {
      Ready option = prepare(choice.options().get(i), scope);
      options[i] = option.action;
      effects = effects.or(option.effects);
    }
    SplittableRandom random = course.random;
    return new Ready(
        random == null ? options[0] : () -> options[random.nextInt(options.length)].perform(),
        effects);
  }

  private Ready branch(Command.Branch branch, Scope scope) {
    Ready guard = prepare(branch.guard(), scope);
    Ready then = prepare(branch.then(), scope);
    Ready otherwise = prepare(branch.otherwise(), scope);
    Action test = undoing(guard, branch.keepsGuard());
    CommandEffects success =
        branch.keepsGuard() ? guard.effects.caught().then(then.effects) : then.effects;
    return new Ready(
        () -> {
          course.meter.tick();
          return (test.perform() == Action.End.FAIL ? otherwise : then).action.perform();
        },
        success.or(otherwise.effects));
  }

  private Ready loop(Command.Loop loop, Scope outer) {
    Contract invariant = loop.invariant();
    Scope scope = invariant == null ? outer : outer.with(invariant);
    Ready body =
        loop.body() instanceof Command.Apply apply
            ? apply(apply, scope, invariant)
            : prepare(loop.body(), scope);
    Action round = undoing(body, true);
    return new Ready(
        () -> {
          for (boolean left = false; ; ) {
            course.meter.tick();
            if (invariant != null) {
              course.demand(invariant);
            }
            long steps = course.steps();
            Action.End end = left ? Action.End.FAIL : round.perform();
            if (end == Action.End.FAIL) {
              return Action.End.GRAPH;
            }
            left = end == Action.End.BREAK;
            if (!left && course.steps() == steps) {
              course.idleRound();
            }
          }
        },
        body.effects.caught());
  }

  private Ready call(Program program, Scope outer) {
    Ready known = outer.programs.get(program);
    if (known != null) {
      return known;
    }
    Scope scope = outer;
    for (Contract contract : program.ensures()) {
      scope = scope.with(contract);
    }
    Ready body = prepare(program.body(), scope);
    Ready call =
        program.requires().isEmpty() && program.ensures().isEmpty()
            ? body
            : new Ready(
                () -> {
                  program.requires().forEach(course::demand);
                  Action.End end = body.action.perform();
                  if (end != Action.End.FAIL) {
                    program.ensures().forEach(course::demand);
                  }
                  return end;
                },
                body.effects);
    outer.programs.put(program, call);
    return call;
  }

  private Action undoing(Ready ready, boolean keep) {
    boolean needsCheckpoint = keep ? ready.effects.failsAfterChange() : ready.effects.changes();
    // Even a step that changes nothing must leave the trace when it is undone.
    return needsCheckpoint || course.trace != null
        ? () -> course.attempt(ready.action, keep)
        : ready.action;
  }
}
