package graft.internal.semantics.run;

import graft.internal.semantics.eval.Evaluator;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.limit.Meter;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.rule.Step;
import graft.internal.semantics.satisfaction.Evaluators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What the actions of one run share: the graph, the count of steps, the trace and the choices. */
final class RunState {
  /** Unwinds a run at a contract that is false. */
  static final class Violated extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Contract contract;

    Violated(Contract contract) {
      super(null, null, false, false);
      this.contract = contract;
    }
  }

  final HostGraph graph;
  final Meter meter;
  final Evaluator evaluator;
  final Observer observer;
  final @Nullable SplittableRandom random;
  final @Nullable List<Step> trace;
  private final long maxSteps;
  private long idleRounds;
  long steps;
  long checks;

  /** The step that the observer chose, to break an invariant; always the last. */
  @Nullable Step forced;

  long checksBeforeForced;

  /**
   * The command that failed last. Nothing runs between a failure and the guard or loop that catches
   * it, so if the run ends in fail, this is the cause.
   */
  Command.@Nullable Apply failed;

  RunState(HostGraph graph, Settings settings, @Nullable Long seed, boolean traced) {
    this.graph = graph;
    graph.freeLostLabels();
    meter = new Meter(settings.budget());
    evaluator = Evaluators.of(graph, settings.matcher(), meter);
    // With an evaluator of its own, what the observer evaluates cannot sway which match is taken.
    observer = settings.observers().observe(Evaluators.of(graph, settings.matcher(), meter));
    random = seed == null ? null : new SplittableRandom(seed);
    trace = traced ? new ArrayList<>() : null;
    maxSteps = settings.budget().maxSteps();
  }

  /** Counts a step that is about to be made. */
  void step(Rule rule, int[] match) {
    if (steps == maxSteps) {
      throw new LimitReached(meter.budget().tooManySteps());
    }
    steps++;
    if (trace != null) {
      trace.add(new Step(rule, Arrays.copyOf(match, rule.left().inner().width())));
    }
  }

  /** Counts a round without a step, which no limit on steps would otherwise ever end. */
  void idleRound() {
    if (random == null) {
      throw new LimitReached("a loop goes round without applying a rule, and so would never end");
    } else if (++idleRounds > maxSteps) {
      throw new LimitReached("loops went round more than " + maxSteps + " times without a step");
    }
  }

  void check(Contract contract) {
    checks++;
    if (!observer.holds(contract)) {
      throw new Violated(contract);
    }
  }

  /** Performs an action and undoes it if it fails, or in any case unless {@code keep}. */
  Action.End attempt(Action action, boolean keep) {
    int checkpoint = graph.checkpoint();
    int traced = trace == null ? 0 : trace.size();
    Action.End end = action.perform();
    if (keep && end != Action.End.FAIL) {
      graph.commit();
    } else {
      graph.rollback(checkpoint);
      if (trace != null) {
        trace.subList(traced, trace.size()).clear();
      }
    }
    return end;
  }
}
