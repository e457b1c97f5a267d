package graft.internal.semantics.run;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a run that broke a contract, this time with a trace. It evaluates no condition of a
 * contract: it gives the answers that the first run got.
 */
final class Replay implements Observer {
  private final RunState first;
  private long checks;

  private Replay(RunState first) {
    this.first = first;
  }

  static List<Step> steps(
      Program program, HostGraph input, MatcherKind matcher, @Nullable Long seed, RunState first) {
    Settings settings =
        new Settings(matcher, 1, Budget.unlimited(), evaluator -> new Replay(first));
    RunState second = new RunState(input.copy(), settings, seed, true);
    try {
      ActionCompiler.of(program, second).perform();
    } catch (RunState.Violated stopped) {
      if (second.steps == first.steps) {
        return Objects.requireNonNull(second.trace);
      }
    }
    throw new IllegalStateException("a run did not repeat");
  }

  /** Every contract held in the first run, but for the last that it checked. */
  @Override
  public boolean holds(Contract contract) {
    return ++checks < first.checks;
  }

  /** A step that the first run's observer forced is forced again, after as many checks. */
  @Override
  public @Nullable RuleObserver watch(Rule rule, List<Contract> inForce) {
    Step forced = first.forced;
    return forced == null || forced.rule() != rule
        ? null
        : invariant -> checks == first.checksBeforeForced ? forced.match() : null;
  }
}
