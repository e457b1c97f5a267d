package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Observer;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.satisfaction.Evaluator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The monitor of one working graph. It decides contracts, and how much of the cross-check the
 * present graph gets.
 *
 * <p>A run keeps its graph, while an exploration replaces it with one state after another. Which
 * thread gets which state is chance, so only a run's cross-check may depend on the work so far.
 */
final class Watch implements Observer, GraphWatcher {
  /** How much of the cross-check a graph gets. */
  enum Extent {
    ALL,
    /** What the rations pay for: a large graph in a run. */
    RATIONED,
    /** App, and the first step of each rule: a large state in an exploration. */
    FIRST_STEP
  }

  final Evaluator evaluator;
  final Preconditions preconditions;
  final Coverage coverage;
  final Ration forSteps;
  final Ration forSearches;
  final Ration forLookAhead;

  private final Monitor.Mode mode;
  private long replacements;

  Watch(
      Evaluator evaluator,
      Monitor.Mode mode,
      Preconditions preconditions,
      Coverage coverage,
      long allowance) {
    this.evaluator = evaluator;
    this.mode = mode;
    this.preconditions = preconditions;
    this.coverage = coverage;
    Ration.Account account = new Ration.Account(evaluator.meter());
    forSteps = new Ration(account, allowance);
    forSearches = new Ration(account, allowance / 4);
    forLookAhead = new Ration(account, allowance / 2);
    if (mode != Monitor.Mode.ON) {
      evaluator.graph().watch(this);
    }
  }

  @Override
  public boolean holds(Contract contract) {
    try {
      return evaluator.holds(contract.condition());
    } catch (Overflow overflow) {
      throw contract.blame(overflow);
    }
  }

  @Override
  public @Nullable RuleObserver watch(Rule rule, List<Contract> inForce) {
    return mode == Monitor.Mode.ON || inForce.isEmpty()
        ? null
        : new CrossCheck(this, rule, inForce);
  }

  Extent extent() {
    HostGraph graph = evaluator.graph();
    if (mode == Monitor.Mode.WLP || graph.nodeCount() + graph.edgeCount() <= Monitor.SMALL) {
      return Extent.ALL;
    }
    return replacements == 0 ? Extent.RATIONED : Extent.FIRST_STEP;
  }

  /** Changes when an exploration moves to another state. */
  long state() {
    return replacements;
  }

  @Override
  public void replaced() {
    replacements++;
  }

  @Override
  public void nodeChanged(int node, long before, long after) {}

  @Override
  public void edgeChanged(int edge, int source, int target, long before, long after) {}
}
