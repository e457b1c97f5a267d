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
final class Replay implements Observer, Observer.RuleObserver {
  private final RunState first;
  private long demands;

  private Replay(RunState first) {
    this.first = first;
  }

  static List<Step> steps(
      Program program, HostGraph input, MatcherKind matcher, @Nullable Long seed, RunState first) {
    RunState second =
        new RunState(
            input.copy(),
            new Settings(matcher, 1, Budget.unlimited(), evaluator -> new Replay(first)),
            seed,
            true);
    try {
      Actions.of(program, second).perform();
    } catch (RunState.Broken broken) {
      if (second.steps() == first.steps()) {
        return Objects.requireNonNull(second.trace);
      }
    }
    throw new IllegalStateException("a run did not repeat");
  }

  @Override
  public boolean holds(Contract contract) {
    return ++demands < first.demands();
  }

  @Override
  public @Nullable RuleObserver watch(Rule rule, List<Contract> inForce) {
    return first.forced != null && first.forced.rule() == rule ? this : null;
  }

  @Override
  public int @Nullable [] stepThatBreaks(Contract invariant) {
    return first.forced != null && demands == first.demands() - 1 ? first.forced.match() : null;
  }

  @Override
  public void beforeStep(int[] match) {}

  @Override
  public void afterStep() {}

  @Override
  public void searched(boolean applies) {}

  @Override
  public void exhausted() {}
}
