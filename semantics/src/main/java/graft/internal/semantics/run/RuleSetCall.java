package graft.internal.semantics.run;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.MatchFinder;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rewrite.Rewrite;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Applies the first rule of a set that has a match or, with a seed, a random one. */
final class RuleSetCall implements Action {
  /** A rule's finder and step, which every call of it in a run shares. */
  record Prepared(Rule rule, MatchFinder finder, Rewrite rewrite) {}

  private record Option(
      Rule rule, MatchFinder finder, Rewrite rewrite, Observer.@Nullable RuleObserver observer) {}

  private final Command.Apply command;
  private final RunState state;
  private final Option[] options;
  private final Contract[] invariants;

  /** {@code invariants} are those of a loop whose whole body is this call. */
  RuleSetCall(
      Command.Apply command,
      List<Prepared> rules,
      List<Contract> inForce,
      List<Contract> invariants,
      RunState state) {
    this.command = command;
    this.state = state;
    this.invariants = invariants.toArray(new Contract[0]);
    options = new Option[rules.size()];
    for (int i = 0; i < options.length; i++) {
      Prepared rule = rules.get(i);
      options[i] =
          new Option(
              rule.rule, rule.finder, rule.rewrite, state.observer.watch(rule.rule, inForce));
    }
  }

  @Override
  public End perform() {
    for (Contract invariant : invariants) {
      if (forceViolation(invariant)) {
        return End.GRAPH;
      }
    }
    SplittableRandom random = state.random;
    for (int i = 0; i < options.length; i++) {
      if (random != null) {
        Collections.swap(Arrays.asList(options), i, random.nextInt(i, options.length));
      }
      Option option = options[i];
      int[] match = find(option, random);
      if (option.observer != null) {
        option.observer.searched(match != null);
      }
      if (match != null) {
        apply(option, match);
        return End.GRAPH;
      }
    }
    state.failed = command;
    return End.FAIL;
  }

  private static int @Nullable [] find(Option option, @Nullable SplittableRandom random) {
    try {
      return random == null ? option.finder.any() : option.finder.random(random);
    } catch (Overflow overflow) {
      throw option.rule.blame(overflow);
    }
  }

  private boolean forceViolation(Contract contract) {
    for (Option option : options) {
      int[] match = option.observer == null ? null : option.observer.stepThatBreaks(contract);
      if (match != null) {
        state.forced = new Step(option.rule, match.clone());
        state.checksBeforeForced = state.checks;
        apply(option, match);
        return true;
      }
    }
    return false;
  }

  private void apply(Option option, int[] match) {
    if (option.observer != null) {
      option.observer.beforeStep(match);
    }
    state.step(option.rule, match);
    option.rewrite.apply(match);
    if (option.observer != null) {
      option.observer.afterStep();
    }
  }
}
