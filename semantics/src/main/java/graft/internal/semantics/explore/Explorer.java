package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.run.ContractViolation;
import graft.internal.semantics.run.Settings;
import graft.internal.semantics.store.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The semantic function of the paper's Appendix B: every outcome of a program, up to isomorphism.
 * Apart from where a timeout or the memory stops it, the answer depends on neither the matcher nor
 * the number of threads. An explorer serves any number of inputs, one after the other.
 *
 * <p>The trace of a violation has the fewest steps, not counting undone ones. A guard or loop body
 * that is still running might yet end and open a shorter way, and might never end; those get as
 * much work again as was done before the first violation, and at least that of about 50,000 small
 * steps.
 */
public final class Explorer {
  private static final long LEAST_GRACE = 1 << 21;

  private final Program program;
  private final Settings settings;
  private ControlFlowGraph flow;
  private WorkerPool workers;

  public Explorer(Program program, Settings settings) {
    this.program = program;
    this.settings = settings;
    flow = new ControlFlowGraph(program);
    workers = new WorkerPool(settings);
  }

  /**
   * Leaves the input as it is. A limit gives what was found until then; any other exception, such
   * as an observer's, reaches the caller.
   */
  public Exploration explore(HostGraph input) {
    return explore(input, Checkpoint.none());
  }

  /** Goes on from the checkpoint, if it has one, and saves there. A limit leaves the last one. */
  public synchronized Exploration explore(HostGraph input, Checkpoint checkpoint) {
    Traversal traversal = start(input, checkpoint);
    return conclude(traversal, traverse(traversal, checkpoint), results(traversal));
  }

  /** The work at which guards are given up, if the first violation was found after so much. */
  public static long endOfGrace(long work) {
    return work + Math.max(work, LEAST_GRACE);
  }

  /** An exploration with its first states, which are absent if the memory did not suffice. */
  public record WithStates(Exploration exploration, @Nullable StateGraph states) {}

  /** As {@link #explore}, and keeps the {@code most} states that are nearest to the input. */
  public synchronized WithStates exploreWithStates(
      HostGraph input, int most, Checkpoint checkpoint) {
    Traversal traversal = start(input, checkpoint);
    String limit = traverse(traversal, checkpoint);
    ResultGraphs results = results(traversal);
    StateGraph states;
    try {
      states =
          Budget.OUT_OF_MEMORY.equals(limit)
              ? null
              : new StateGraphBuilder(traversal, results, settings.matcher(), most).build();
    } catch (OutOfMemoryError e) {
      states = null;
    }
    return new WithStates(conclude(traversal, limit, results), states);
  }

  private Traversal start(HostGraph input, Checkpoint checkpoint) {
    if (checkpoint.exists()) {
      // The checkpoint numbers the points, whatever earlier inputs have reached.
      flow = new ControlFlowGraph(program);
      workers = new WorkerPool(settings);
    }
    return new Traversal(program, input, flow, workers, settings.budget());
  }

  private static ResultGraphs results(Traversal traversal) {
    FormTable graphs = traversal.space.graphs;
    PagedIntList numbers = traversal.silent.results;
    return new ResultGraphs(numbers.size(), index -> graphs.graph(numbers.get(index)));
  }

  /** Returns the limit that was reached, if any. */
  private @Nullable String traverse(Traversal traversal, Checkpoint checkpoint) {
    ExplorationProgress progress = new ExplorationProgress();
    settings.budget().reportProgress(progress);

    String stopReason = null;
    boolean finished = false;
    try {
      traversal.run(checkpoint, progress);
      finished = true;
    } catch (LimitReached e) {
      stopReason = e.reason();
    } catch (OutOfMemoryError e) {
      traversal.space.graphs.seal();
      stopReason = Budget.OUT_OF_MEMORY;
    } finally {
      workers.shutDown(finished);
    }
    traversal.requireNoOverflow();
    return stopReason;
  }

  private Exploration conclude(Traversal traversal, @Nullable String limit, ResultGraphs results) {
    StateSpace space = traversal.space;
    space.graphs.seal();
    String stopReason = limit;
    ContractViolation violation = null;
    boolean bottom = false;
    boolean mayNotTerminate = false;
    try {
      if (traversal.violation >= 0) {
        violation =
            new TraceBuilder(traversal.input, settings.matcher())
                .violation(space, traversal.frontier, traversal.violation);
      }
      CycleSearch cycles = new CycleSearch(space);
      mayNotTerminate = cycles.any;
      bottom =
          cycles.outermost || (limit == null && violation == null && traversal.silent.isStuck());
    } catch (OutOfMemoryError e) {
      stopReason = Budget.OUT_OF_MEMORY;
    }
    return new Exploration(
        results,
        results.size(),
        traversal.silent.fails(),
        bottom,
        mayNotTerminate,
        space.states(),
        violation,
        violation == null ? stopReason : null);
  }
}
