package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.explore.ControlFlowGraph.Link;
import graft.internal.semantics.explore.SubcomputationSummaries.Ending;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What follows from the expansion of a configuration, other than its steps: the moves that keep the
 * graph, the ends of sub-computations, and the outcomes. None of it leaves the configurations of
 * one graph, so it is the same for a whole state space and for a shard of one.
 */
public final class SilentTransitions implements Stored {
  /** The index of a move that is not kept in the state space. */
  static final int UNSTORED = -1;

  /** The moves of a configuration that enters a sub-computation, after the one that does so. */
  private static final int ON_SUCCESS = 1;

  private static final int ON_FAILURE = 2;

  /** Hears of each move, in the coding of {@link StateSpace}. */
  public interface MoveListener {
    void moved(int source, int move);
  }

  /** The graphs with which the program ends. */
  public final PagedIntList results = new PagedIntList();

  private final StateSpace space;
  private final SubcomputationSummaries summaries;
  private final MoveListener listener;
  private final ObjIntConsumer<Ending> onEnding = this::resume;
  private final PagedIntList outermostEntries = new PagedIntList();
  private boolean fail;

  public SilentTransitions(
      StateSpace space, SubcomputationSummaries summaries, MoveListener listener) {
    this.space = space;
    this.summaries = summaries;
    this.listener = listener;
  }

  public boolean fails() {
    return fail;
  }

  /** Meaningful once everything has been explored. */
  public boolean isStuck() {
    for (int i = 0; i < outermostEntries.size(); i++) {
      if (summaries.isStuck(outermostEntries.get(i))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Enters the moves of a configuration whose contract holds. If those are steps, it leaves them to
   * the caller, and returns the point that they lead to.
   */
  public @Nullable ProgramPoint enter(int source, Expansion expansion) {
    ProgramPoint point = space.point(source);
    switch (point.kind()) {
      case APPLY, TEST -> {
        return enterSearch(source, point, expansion);
      }
      case CHOOSE, CHECK -> {
        space.expand(source, point.options().size());
        for (int i = 0; i < point.options().size(); i++) {
          pass(source, i, point.options().get(i));
        }
      }
      case ENTER -> {
        space.expand(source, ON_FAILURE + 1);
        pass(source, 0, point.options().get(0));
        if (point.depth() == 0) {
          outermostEntries.add(source);
        }
      }
      case END -> {
        space.expand(source, 0);
        if (point.depth() > 0) {
          summaries.ends(source, Ending.SUCCESS);
        }
      }
    }
    return null;
  }

  /** Goes on after each sub-computation that has newly been found to end. */
  public void resumeEnded() {
    summaries.deliver(onEnding);
  }

  /** The number of a configuration, which is added if it is new. */
  public int intern(ProgramPoint point, int graph) {
    int next = space.size();
    int configuration = space.intern(point, graph);
    if (configuration == next && point.kind() == ProgramPoint.Kind.END && point.depth() == 0) {
      results.add(graph);
    }
    return configuration;
  }

  void move(int source, int index, ProgramPoint point, int graph, int stepCount) {
    int target = intern(point, graph);
    if (index != UNSTORED) {
      space.setMove(source, index, target << 1 | stepCount);
    }
    listener.moved(source, target << 1 | stepCount);
    summaries.moved(source, space.depth(source), target, point.depth());
  }

  private @Nullable ProgramPoint enterSearch(int source, ProgramPoint point, Expansion expansion) {
    Link next =
        expansion.verdict() == Expansion.Verdict.APPLIES ? point.success() : point.failure();
    if (next == null) {
      space.expand(source, 0);
      if (point.depth() == 0) {
        fail = true;
      } else {
        summaries.ends(source, Ending.FAILURE);
      }
    } else if (expansion.steps() == 0) {
      space.expand(source, 1);
      pass(source, 0, next);
    } else {
      return next.point();
    }
    return null;
  }

  /** Goes on from the graph with which a sub-computation began. */
  private void resume(Ending ending, int source) {
    boolean success = ending == Ending.SUCCESS;
    Link next = success ? space.point(source).success() : space.point(source).failure();
    if (next != null) {
      pass(source, success ? ON_SUCCESS : ON_FAILURE, next);
    }
  }

  private void pass(int source, int index, Link next) {
    move(source, index, next.point(), space.graph(source), 0);
  }

  @Override
  public void save(Encoder out) {
    results.save(out);
    outermostEntries.save(out);
    out.flag(fail);
    summaries.save(out);
  }

  @Override
  public void restore(Decoder in) {
    results.restore(in);
    outermostEntries.restore(in);
    fail = in.flag();
    summaries.restore(in);
  }
}
