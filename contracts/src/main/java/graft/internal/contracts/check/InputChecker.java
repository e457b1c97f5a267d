package graft.internal.contracts.check;

import graft.internal.contracts.monitor.CrossCheckCoverage;
import graft.internal.contracts.monitor.Monitor;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.explore.Exploration;
import graft.internal.semantics.explore.Explorer;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.match.MatcherKind;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Observer;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.satisfaction.Evaluators;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.PairedCheckpoint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tries a triple on one input after another, in one thread. */
public final class InputChecker {
  private final Program program;
  private final Monitor monitor;
  private final Budget budget;
  private final long growth;
  private final Evaluator requirements;
  private final Explorer explorer;
  private long largestState;

  /**
   * What one input has shown.
   *
   * @param admitted whether it meets {@code requires}
   * @param stopReason why it was not explored to the end
   */
  public record InputResult(
      boolean admitted,
      @Nullable ContractViolation violation,
      @Nullable String stopReason,
      CrossCheckCoverage coverage) {}

  /** What all checkers of one triple have in common. */
  public record Factory(Program program, MatcherKind matcher, Monitor monitor) {
    /** A checker with a fork of the monitor, and a child of the budget. */
    public InputChecker create(Budget budget, InputLimits limits) {
      return new InputChecker(this, budget.withMaxStates(limits.states()), limits.growth());
    }
  }

  private InputChecker(Factory factory, Budget budget, long growth) {
    this.budget = budget;
    this.growth = growth;
    program = factory.program;
    monitor = factory.monitor.fork();
    requirements = Evaluators.of(new HostGraph(), factory.matcher, budget);
    explorer = new Explorer(program, new Settings(factory.matcher, 1, budget, GrowthLimit::new));
  }

  /**
   * Throws {@link LimitReached} if the budget is stopped before there is a result. An exploration
   * that is cut off says nothing about its input, so it must be neither counted nor saved.
   */
  public InputResult check(HostGraph input, Checkpoint checkpoint) {
    budget.poll();
    CrossCheckCoverage coverage = new CrossCheckCoverage();
    requirements.graph().load(input);
    for (Contract contract : program.requires()) {
      try {
        if (!requirements.holds(contract.condition())) {
          return new InputResult(false, null, null, coverage);
        }
      } catch (Overflow overflow) {
        throw contract.blame(overflow);
      }
    }
    largestState = 2 * size(input) + growth;
    Exploration exploration =
        explorer.explore(input, new PairedCheckpoint(checkpoint, monitor.coverage()));
    if (exploration.stopReason() != null) {
      budget.poll();
    }
    monitor.coverage().moveTo(coverage);
    return new InputResult(true, exploration.violation(), exploration.stopReason(), coverage);
  }

  private static long size(HostGraph graph) {
    return (long) graph.nodeCount() + graph.edgeCount();
  }

  /**
   * The monitor, with a limit on the size of states. A limit on their number is not enough: a chain
   * of ever larger states takes hours to reach it.
   */
  private final class GrowthLimit implements Observer {
    private final HostGraph graph;
    private final Observer monitored;

    GrowthLimit(Evaluator evaluator) {
      graph = evaluator.graph();
      monitored = monitor.observe(evaluator);
    }

    @Override
    public boolean holds(Contract contract) {
      return monitored.holds(contract);
    }

    @Override
    public RuleObserver watch(Rule rule, List<Contract> inForce) {
      RuleObserver inner =
          Objects.requireNonNullElse(monitored.watch(rule, inForce), invariant -> null);
      return new RuleObserver() {
        @Override
        public void beforeStep(int[] match) {
          if (size(graph) > largestState) {
            throw new LimitReached("the graph grew beyond " + largestState + " nodes and edges");
          }
          inner.beforeStep(match);
        }

        @Override
        public void afterStep() {
          inner.afterStep();
        }

        @Override
        public void searched(boolean applies) {
          inner.searched(applies);
        }

        @Override
        public void exhausted() {
          inner.exhausted();
        }

        @Override
        public int @Nullable [] stepThatBreaks(Contract invariant) {
          return inner.stepThatBreaks(invariant);
        }
      };
    }
  }
}
