package graft.internal.contracts.monitor;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.eval.CompiledCondition;
import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.graph.GraphWatcher;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.run.Observer;
import graft.internal.semantics.satisfaction.incremental.IncrementalEvaluator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The monitor of one working graph. It decides contracts, and how much of the cross-check the
 * present graph gets.
 *
 * <p>A run keeps its graph, while an exploration replaces it with one state after another. Which
 * thread gets which state is chance, so only a run's cross-check may depend on the work so far.
 */
final class GraphMonitor implements Observer, GraphWatcher {
  /** How much of the cross-check a graph gets. */
  enum Extent {
    ALL,
    /** What the budgets pay for: a large graph in a run. */
    RATIONED,
    /** App, and the first step of each rule: a large state in an exploration. */
    FIRST_STEP
  }

  /** Decides one contract, incrementally once it is likely to recur in a large run. */
  final class ContractEvaluator {
    private final Condition condition;
    private boolean recurs;
    private @Nullable CompiledCondition compiled;

    private ContractEvaluator(Condition condition, boolean recurs) {
      this.condition = condition;
      this.recurs = recurs;
    }

    boolean holds() {
      if (compiled == null && recurs && replacements == 0 && !isSmall()) {
        compiled = incremental().closed(condition);
      }
      recurs = true;
      return compiled != null && replacements == 0
          ? compiled.holds(MatchSearch.NO_CONTEXT)
          : evaluator.holds(condition);
    }
  }

  final Evaluator evaluator;
  final PreconditionCache preconditions;
  final CrossCheckCoverage coverage;
  final CrossCheckBudget forSteps;
  final CrossCheckBudget forSearches;
  final CrossCheckBudget forLookAhead;

  private final Monitor.Mode mode;
  private final Map<Condition, ContractEvaluator> contracts = new IdentityHashMap<>();
  private @Nullable IncrementalEvaluator incremental;
  private @Nullable ContractEvaluator lastAsked;
  private long replacements;

  GraphMonitor(
      Evaluator evaluator,
      Monitor.Mode mode,
      PreconditionCache preconditions,
      CrossCheckCoverage coverage,
      long allowance) {
    this.evaluator = evaluator;
    this.mode = mode;
    this.preconditions = preconditions;
    this.coverage = coverage;
    CrossCheckBudget.Account account =
        new CrossCheckBudget.Account(evaluator.meter(), evaluator.graph());
    forSteps = new CrossCheckBudget(account, allowance);
    forSearches = new CrossCheckBudget(account, allowance / 4);
    forLookAhead = new CrossCheckBudget(account, allowance / 2);
    evaluator.graph().watch(this);
  }

  @Override
  public boolean holds(Contract contract) {
    try {
      if (lastAsked == null || lastAsked.condition != contract.condition()) {
        lastAsked = evaluatorOf(contract);
      }
      return lastAsked.holds();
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

  ContractEvaluator evaluatorOf(Contract contract) {
    ContractEvaluator known = contracts.get(contract.condition());
    if (known == null) {
      known =
          new ContractEvaluator(contract.condition(), contract.kind() == Contract.Kind.INVARIANT);
      contracts.put(contract.condition(), known);
    }
    return known;
  }

  IncrementalEvaluator incremental() {
    if (incremental == null) {
      incremental = new IncrementalEvaluator(evaluator);
    }
    return incremental;
  }

  /** The disagreement on the present graph, with that shrunk. */
  Disagreement disagreement(
      Disagreement.Comparison comparison,
      boolean predicted,
      Rule rule,
      @Nullable Contract contract,
      @Nullable Step step) {
    Disagreement seen =
        new Disagreement(comparison, predicted, rule, contract, evaluator.graph().copy(), step);
    return new DisagreementShrinker(seen, preconditions, evaluator.meter().budget()).smallest();
  }

  private boolean isSmall() {
    return evaluator.graph().nodeCount() + evaluator.graph().edgeCount() <= Monitor.SMALL;
  }

  Extent extent() {
    if (mode == Monitor.Mode.WLP || isSmall()) {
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
