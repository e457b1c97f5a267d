package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks the graph of a disagreement while the same comparison fails on it. If it fails on no
 * smaller graph, as when the fault needs the history of the run, the graph stays as it was seen.
 */
final class DisagreementShrinker {
  private static final long WORK_FOR_ONE_GRAPH = 20_000_000;
  private static final long WORK_IN_ALL = 400_000_000;

  private final PreconditionCache preconditions;
  private final Budget budget;
  private Disagreement smallest;
  private long work;

  DisagreementShrinker(Disagreement seen, PreconditionCache preconditions, Budget budget) {
    this.preconditions = preconditions;
    this.budget = budget;
    smallest = seen;
  }

  Disagreement smallest() {
    GraphShrinker.shrink(smallest.graph(), sort -> List.of(Label.BLANK), this::disagrees);
    return smallest;
  }

  private boolean disagrees(HostGraph graph) {
    if (work > WORK_IN_ALL) {
      throw new LimitReached("the reproducer took too much work");
    }
    TrialSteps trial = new TrialSteps(smallest.rule(), graph, budget);
    Meter meter = trial.evaluator().meter();
    meter.setCeiling(WORK_FOR_ONE_GRAPH);
    try {
      Contract contract = smallest.contract();
      Condition post = contract == null ? Condition.FALSE : contract.condition();
      return switch (smallest.comparison()) {
        case STEP -> stepDisagrees(trial, graph, post);
        case APP ->
            differ(
                preconditions.app(smallest.rule()), trial.anyMatch(trial::applies), trial, graph);
        case PRE ->
            differ(
                preconditions.pre(smallest.rule(), post),
                !trial.anyMatch(match -> trial.breaks(match, post)),
                trial,
                graph);
      };
    } catch (Meter.Exceeded | Overflow undecided) {
      return false;
    } finally {
      work += meter.work() + graph.nodeCount() + graph.edgeCount();
    }
  }

  private boolean stepDisagrees(TrialSteps trial, HostGraph graph, Condition post) {
    Rule rule = smallest.rule();
    Condition built = Objects.requireNonNull(preconditions.step(rule, post).get(budget));
    CompiledCondition step = trial.evaluator().compile(built, rule.left().inner());
    return trial.anyMatch(
        match -> {
          if (!trial.applies(match) || step.holds(match) != trial.breaks(match, post)) {
            return false;
          }
          keep(step.holds(match), graph, trial.step(match));
          return true;
        });
  }

  private boolean differ(
      PreconditionCache.Lazy precondition, boolean observed, TrialSteps trial, HostGraph graph) {
    boolean predicted = trial.evaluator().holds(Objects.requireNonNull(precondition.get(budget)));
    if (predicted != observed) {
      keep(predicted, graph, null);
    }
    return predicted != observed;
  }

  private void keep(boolean predicted, HostGraph graph, @Nullable Step step) {
    smallest =
        new Disagreement(
            smallest.comparison(), predicted, smallest.rule(), smallest.contract(), graph, step);
  }
}
