package graft.internal.semantics.explore;

import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Exploration;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.program.Settings;
import graft.internal.semantics.program.Violation;
import java.util.AbstractList;
import java.util.Objects;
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
  private final Settings settings;
  private final Flow flow;
  private final Crew crew;

  public Explorer(Program program, Settings settings) {
    this.settings = settings;
    flow = new Flow(program);
    crew = new Crew(settings);
  }

  /**
   * Leaves the input as it is. A limit gives what was found until then; any other exception, such
   * as an observer's, reaches the caller.
   */
  public synchronized Exploration explore(HostGraph input) {
    Traversal traversal = new Traversal(flow, crew, settings.budget());
    return conclude(traversal, input, traverse(traversal, input));
  }

  /** An exploration with its first states, which are absent if the memory did not suffice. */
  public record WithStates(Exploration exploration, @Nullable StateGraph states) {}

  /** As {@link #explore}, and keeps the {@code most} states that are nearest to the input. */
  public synchronized WithStates exploreWithStates(HostGraph input, int most) {
    Traversal traversal = new Traversal(flow, crew, settings.budget());
    String limit = traverse(traversal, input);
    StateGraph states;
    try {
      states =
          Budget.OUT_OF_MEMORY.equals(limit)
              ? null
              : new Surveyor(traversal, settings.matcher(), most).survey();
    } catch (OutOfMemoryError e) {
      states = null;
    }
    return new WithStates(conclude(traversal, input, limit), states);
  }

  /** Returns the limit that was reached, if any. */
  private @Nullable String traverse(Traversal traversal, HostGraph input) {
    Progress progress = new Progress();
    settings.budget().reportProgress(progress);

    String stopReason = null;
    boolean finished = false;
    try {
      traversal.run(flow.start(), input, progress);
      finished = true;
    } catch (LimitReached e) {
      stopReason = e.reason();
    } catch (OutOfMemoryError e) {
      stopReason = Budget.OUT_OF_MEMORY;
    } finally {
      crew.dismiss(finished);
    }
    return stopReason;
  }

  private Exploration conclude(Traversal traversal, HostGraph input, @Nullable String limit) {
    StateSpace space = traversal.space;
    space.graphs.seal();
    String stopReason = limit;
    Violation violation = null;
    boolean bottom = false;
    boolean mayNotTerminate = false;
    try {
      if (traversal.violation >= 0) {
        violation =
            new Retracer(input, settings.matcher())
                .violation(space, traversal.frontier, traversal.violation);
      }
      Cycles cycles = new Cycles(space);
      cycles.find();
      mayNotTerminate = cycles.any;
      bottom = cycles.outermost || (limit == null && violation == null && traversal.isStuck());
    } catch (OutOfMemoryError e) {
      stopReason = Budget.OUT_OF_MEMORY;
    }
    return new Exploration(
        new Results(space.graphs, traversal.results),
        traversal.fail,
        bottom,
        mayNotTerminate,
        space.states(),
        violation,
        violation == null ? stopReason : null);
  }

  private static final class Results extends AbstractList<HostGraph> {
    private final FormTable graphs;
    private final IntList numbers;

    Results(FormTable graphs, IntList numbers) {
      this.graphs = graphs;
      this.numbers = numbers;
    }

    @Override
    public HostGraph get(int index) {
      return graphs.graph(numbers.get(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return numbers.size();
    }
  }
}
