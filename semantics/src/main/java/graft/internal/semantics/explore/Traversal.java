package graft.internal.semantics.explore;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/**
 * One exploration. It takes a batch of the nearest configurations, has them expanded, and enters
 * their moves in order. Batches do not depend on the number of threads, so neither does anything
 * else.
 */
final class Traversal {
  private static final int BATCH_SIZE = 4096;
  private static final int BATCH_BYTES = 1 << 16;

  /** The least work that guards get, after a violation, to open a shorter way to one. */
  private static final long GRACE = 1 << 21;

  /** The moves of a configuration that enters a sub-computation, after the one that does so. */
  private static final int ON_SUCCESS = 1;

  private static final int ON_FAILURE = 2;

  private static final int UNSTORED = -1;

  final StateSpace space;
  final Frontier frontier = new Frontier();
  final IntList results = new IntList();
  boolean fail;

  /** The nearest configuration whose contract is false, or -1. */
  int violation = -1;

  private final Budget budget;
  private final Crew crew;
  private final Retention retention;
  private final Summaries summaries;
  private final ObjIntConsumer<Summaries.Ending> onEnding = this::resume;
  final BitSet violated = new BitSet();
  private final IntList outermostEntries = new IntList();
  private final IntList chosen = new IntList();
  private long steps;
  private long work;
  private long lastWork = Long.MAX_VALUE;

  Traversal(Flow flow, Crew crew, Budget budget) {
    this.budget = budget;
    this.crew = crew;
    retention = flow.retention;
    space = new StateSpace(flow, budget.maxStates());
    summaries = new Summaries(space);
  }

  void run(Point start, HostGraph input, Progress progress) {
    Canonicaliser canonicaliser = crew.worker(0).successors.canonicaliser();
    int length = canonicaliser.encode(input);
    intern(start, space.graphs.intern(canonicaliser.bytes(), 0, length, canonicaliser.hash()));
    frontier.start();
    while (!frontier.isEmpty()
        && (isNearer(frontier.nearestDistance()) || (isNearer(0) && work < lastWork))) {
      budget.poll();
      expand(choose());
      progress.update(space.states(), results.size());
    }
  }

  /** Meaningful once everything has been explored. */
  boolean isStuck() {
    for (int i = 0; i < outermostEntries.size(); i++) {
      if (summaries.isStuck(outermostEntries.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean isNearer(int distance) {
    return violation < 0 || distance < frontier.distance(violation);
  }

  /** Fills {@link #chosen}, and returns the size of its graphs. */
  private long choose() {
    chosen.clear();
    int distance = frontier.nearestDistance();
    int most = isNearer(distance) ? BATCH_SIZE : BATCH_SIZE / 64;
    long bytes = 0;
    while (chosen.size() < most
        && bytes < BATCH_BYTES
        && !frontier.isEmpty()
        && frontier.nearestDistance() == distance) {
      int configuration = frontier.take();
      if (space.isExpanded(configuration)) {
        for (int i = 0; i < space.moveCount(configuration); i++) {
          offer(configuration, space.move(configuration, i));
        }
      } else if (isNearer(distance) || space.depth(configuration) > 0) {
        chosen.add(configuration);
        bytes += space.graphs.length(space.graph(configuration));
      }
    }
    return bytes;
  }

  private void expand(long bytes) {
    int[] configurations = new int[chosen.size()];
    for (int i = 0; i < configurations.length; i++) {
      configurations[i] = chosen.get(i);
    }
    Crew.Batch batch = new Crew.Batch(configurations, frontier);
    crew.expand(batch, bytes, space, budget.maxSteps() - steps);
    // Violations first, so that a limit does not hide one that has been seen.
    for (int i = 0; i < batch.finished(); i++) {
      if (batch.expansions[i].verdict() == Expansion.Verdict.VIOLATED) {
        space.expand(configurations[i], 0);
        violated.set(configurations[i]);
        violation = isNearer(frontier.distance(configurations[i])) ? configurations[i] : violation;
        lastWork = Math.min(lastWork, work + Math.max(work, GRACE));
      }
    }
    batch.rethrow();
    for (int i = 0; i < configurations.length; i++) {
      if (!violated.get(configurations[i])) {
        enterMoves(configurations[i], batch.expansions[i], batch.unsettled[i]);
        summaries.deliver(onEnding);
      }
    }
  }

  private void enterMoves(int source, Expansion expansion, int unsettled) {
    steps += expansion.steps();
    work += expansion.work();
    if (steps > budget.maxSteps()) {
      throw new LimitReached("the limit of " + budget.maxSteps() + " steps was reached");
    }
    Point point = space.point(source);
    switch (point.kind()) {
      case APPLY, TEST -> enterSearch(source, point, expansion, unsettled);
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
          summaries.ends(source, Summaries.Ending.SUCCESS);
        }
      }
    }
  }

  private void enterSearch(int source, Point point, Expansion expansion, int unsettled) {
    Flow.Link next =
        expansion.verdict() == Expansion.Verdict.APPLIES ? point.success() : point.failure();
    if (next == null) {
      space.expand(source, 0);
      if (point.depth() == 0) {
        fail = true;
      } else {
        summaries.ends(source, Summaries.Ending.FAILURE);
      }
    } else if (expansion.steps() == 0) {
      space.expand(source, 1);
      pass(source, 0, next);
    } else {
      enterSteps(source, next.point(), expansion, unsettled);
    }
  }

  private void enterSteps(int source, Point next, Expansion expansion, int unsettled) {
    long[] known = expansion.known();
    long[] fresh = expansion.fresh();
    boolean keep = retention.keeps(space.point(source), next);
    space.expand(source, keep ? known.length + fresh.length : 0);
    for (int i = 0; i < unsettled + fresh.length; i++) {
      int graph = i < unsettled ? (int) known[i] : graph(expansion, fresh[i - unsettled]);
      move(source, keep ? i : UNSTORED, next, graph, 1);
    }
    for (int i = unsettled; keep && i < known.length; i++) {
      space.setMove(source, fresh.length + i, (int) known[i]);
    }
  }

  private int graph(Expansion expansion, long entry) {
    return space.graphs.intern(expansion.forms(), (int) entry, (int) (entry >>> 32));
  }

  /** Goes on from the graph with which a sub-computation began. */
  private void resume(Summaries.Ending ending, int source) {
    boolean success = ending == Summaries.Ending.SUCCESS;
    Flow.Link next = success ? space.point(source).success() : space.point(source).failure();
    if (next != null) {
      pass(source, success ? ON_SUCCESS : ON_FAILURE, next);
    }
  }

  private void pass(int source, int index, Flow.Link next) {
    move(source, index, next.point(), space.graph(source), 0);
  }

  private void move(int source, int index, Point point, int graph, int stepCount) {
    int target = intern(point, graph);
    if (index != UNSTORED) {
      space.setMove(source, index, target << 1 | stepCount);
    }
    offer(source, target << 1 | stepCount);
    summaries.moved(source, space.depth(source), target, point.depth());
  }

  private int intern(Point point, int graph) {
    int next = space.size();
    int configuration = space.intern(point, graph);
    if (configuration == next && point.kind() == Point.Kind.END && point.depth() == 0) {
      results.add(graph);
    }
    return configuration;
  }

  private void offer(int source, int move) {
    int target = move >>> 1;
    if (move != StateSpace.NO_MOVE
        && frontier.offer(source, move)
        && violated.get(target)
        && isNearer(frontier.distance(target))) {
      violation = target;
    }
  }
}
