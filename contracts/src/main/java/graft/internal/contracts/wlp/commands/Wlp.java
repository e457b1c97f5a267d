package graft.internal.contracts.wlp.commands;

import static graft.internal.semantics.condition.Conditions.and;
import static graft.internal.semantics.condition.Conditions.implies;
import static graft.internal.semantics.condition.Conditions.not;
import static graft.internal.semantics.condition.Conditions.or;

import graft.internal.contracts.simplify.Resugaring;
import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.contracts.transform.ContextGraph;
import graft.internal.contracts.wlp.App;
import graft.internal.contracts.wlp.Pre;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Commands;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The weakest liberal precondition of a loop-free command: a graph satisfies {@code Wlp.of(p, c)}
 * exactly when every graph that {@code p} can turn it into satisfies {@code c}.
 *
 * <p>It is built together with Fail(p), "some run fails", since a guard can both succeed and fail.
 * Calls are inlined. Assertions and the contracts of called programs change no outcome.
 */
public final class Wlp {
  private final SizeMeter meter;
  private final @Nullable Simplifier simplifier;
  private final IdentityHashMap<Command, Condition> failures = new IdentityHashMap<>();
  private final IdentityHashMap<Command, IdentityHashMap<Condition, Condition>> preconditions =
      new IdentityHashMap<>();

  private Wlp(SizeLimits limits, boolean simplify) {
    meter = new SizeMeter(limits);
    simplifier = simplify ? new Simplifier(meter) : null;
  }

  /** The precondition, simplified after each rule. The command must be {@link #isLoopFree}. */
  public static Condition of(Command command, Condition post, SizeLimits limits) {
    Wlp wlp = new Wlp(limits, true);
    return Resugaring.of(wlp.start(command, post), wlp.meter);
  }

  /** The precondition as the constructions give it, with little more than constants folded. */
  public static Condition raw(Command command, Condition post, SizeLimits limits) {
    return new Wlp(limits, false).start(command, post);
  }

  /** Holds wherever some run of the command fails; without loops, exactly there. */
  public static Condition mayFail(Command command, SizeLimits limits) {
    Wlp wlp = new Wlp(limits, true);
    return Resugaring.of(wlp.fails(command), wlp.meter);
  }

  /** Holds wherever some run of the command ends in a graph; without loops, exactly there. */
  public static Condition maySucceed(Command command, SizeLimits limits) {
    Wlp wlp = new Wlp(limits, true);
    return Resugaring.of(
        wlp.simplified(not(wlp.wlp(command, wlp.simplified(Condition.FALSE)))), wlp.meter);
  }

  /** Neither the command nor a program that it calls has a loop or a {@code break}. */
  public static boolean isLoopFree(Command command) {
    return Commands.within(command).stream()
        .allMatch(
            part ->
                switch (part.kind()) {
                  case APPLY, SEQUENCE, CHOICE, BRANCH, CALL, ASSERT, SKIP -> true;
                  case LOOP, BREAK -> false;
                });
  }

  private Condition start(Command command, Condition post) {
    if (!isLoopFree(command)) {
      throw new IllegalArgumentException("a command with a loop has no computed precondition");
    }
    return wlp(command, simplified(ConditionPass.unlocated(post, meter)));
  }

  private Condition wlp(Command command, Condition post) {
    if (Conditions.is(post, true)) {
      return post;
    }
    IdentityHashMap<Condition, Condition> known =
        preconditions.computeIfAbsent(command, unused -> new IdentityHashMap<>(2));
    return memoised(known, post, () -> buildWlp(command, post));
  }

  /** Not {@code computeIfAbsent}, since building one entry adds others. */
  private <K> Condition memoised(Map<K, Condition> known, K key, Supplier<Condition> build) {
    Condition result = known.get(key);
    if (result == null) {
      meter.add(1);
      meter.descend();
      result = build.get();
      meter.ascend();
      known.put(key, result);
    }
    return result;
  }

  private Condition buildWlp(Command command, Condition post) {
    List<Condition> all = new ArrayList<>();
    return switch (command.kind()) {
      case APPLY -> {
        for (Rule rule : ((Command.Apply) command).rules()) {
          all.add(simplifier == null ? Pre.of(rule, post, meter) : Pre.framed(rule, post, meter));
        }
        yield simplified(and(all));
      }
      case CHOICE -> {
        for (Command option : ((Command.Choice) command).options()) {
          all.add(wlp(option, post));
        }
        yield simplified(and(all));
      }
      case BRANCH -> {
        Command.Branch branch = (Command.Branch) command;
        all.add(onSuccess(branch, wlp(branch.then(), post)));
        all.add(implies(fails(branch.guard()), wlp(branch.otherwise(), post)));
        yield simplified(and(all));
      }
      // A call is a sequence of one part; skip and assert are sequences of none.
      case SEQUENCE, CALL, SKIP, ASSERT -> {
        List<Command> parts = Commands.children(command);
        Condition pre = post;
        for (int i = parts.size() - 1; i >= 0; i--) {
          pre = wlp(parts.get(i), pre);
        }
        yield pre;
      }
      // Nothing is known of a loop's result, and nothing follows a break.
      case LOOP -> simplified(Condition.FALSE);
      case BREAK -> simplified(Condition.TRUE);
    };
  }

  /** Every graph on which the {@code then} branch can start satisfies the condition. */
  private Condition onSuccess(Command.Branch branch, Condition condition) {
    return branch.keepsGuard()
        ? wlp(branch.guard(), condition)
        : or(wlp(branch.guard(), Condition.FALSE), condition);
  }

  private Condition fails(Command command) {
    return memoised(failures, command, () -> simplified(buildFails(command)));
  }

  private Condition buildFails(Command command) {
    return switch (command.kind()) {
      case LOOP, BREAK, SKIP, ASSERT -> Condition.FALSE;
      case APPLY -> not(App.of(((Command.Apply) command).rules(), meter));
      case CHOICE -> or(((Command.Choice) command).options().stream().map(this::fails).toList());
      case BRANCH -> {
        Command.Branch branch = (Command.Branch) command;
        yield or(
            not(onSuccess(branch, simplified(not(fails(branch.then()))))),
            and(fails(branch.guard()), fails(branch.otherwise())));
      }
      case SEQUENCE, CALL -> {
        List<Command> parts = Commands.children(command);
        Condition safe = Condition.TRUE;
        for (int i = parts.size() - 1; i >= 0; i--) {
          safe = simplified(and(not(fails(parts.get(i))), wlp(parts.get(i), safe)));
        }
        yield not(safe);
      }
    };
  }

  private Condition simplified(Condition constraint) {
    return simplifier == null ? constraint : simplifier.reduce(constraint, ContextGraph.EMPTY);
  }
}
