package graft.internal.semantics.explore;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.collect.IntStack;
import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One exploration. It takes a batch of the nearest configurations, has them expanded, and enters
 * their moves in order. Batches depend neither on the number of threads nor on where the work was
 * saved and resumed, so neither does anything else.
 */
final class Traversal implements Stored {
  private static final int BATCH_SIZE = 4096;
  private static final int BATCH_BYTES = 1 << 16;

  final HostGraph input;
  final StateSpace space;
  final SilentTransitions silent;
  final Frontier frontier = new Frontier();
  final BitSet violated = new BitSet();

  /** The nearest configuration whose contract is false, or -1. */
  int violation = -1;

  private final Program program;
  private final ControlFlowGraph flow;
  private final Budget budget;
  private final WorkerPool workers;
  private final IntStack chosen = new IntStack();
  private @Nullable ExpansionBatch underWay;

  /** An overflow ends the search, unless a violation is as near; so their order does not decide. */
  private final Map<Integer, Overflow> overflows = new HashMap<>();

  private int nearestOverflow = -1;
  private long steps;
  private long work;
  private long graceEnd = Long.MAX_VALUE;

  Traversal(
      Program program, HostGraph input, ControlFlowGraph flow, WorkerPool workers, Budget budget) {
    this.program = program;
    this.input = input;
    this.flow = flow;
    this.budget = budget;
    this.workers = workers;
    space = new StateSpace(flow, budget);
    SubcomputationSummaries summaries =
        new SubcomputationSummaries(space, (configuration, depth, ending) -> {});
    silent = new SilentTransitions(space, summaries, this::offer);
  }

  void run(Checkpoint checkpoint, ExplorationProgress progress) {
    if (!checkpoint.restore(this)) {
      Canonicaliser canonicaliser = workers.worker(0).successors.canonicaliser;
      int length = canonicaliser.encode(input);
      silent.intern(
          flow.start(),
          space.graphs.intern(canonicaliser.bytes(), 0, length, canonicaliser.hash()));
      frontier.start();
    }
    boolean advanced = false;
    while (underWay != null || isWorthGoingOn()) {
      budget.poll();
      ExpansionBatch batch = underWay != null ? underWay : choose();
      underWay = batch;
      if (checkpoint.isDue() && !batch.unsaveable && nearestOverflow < 0) {
        checkpoint.save(this);
      }
      workers.expand(
          new WorkerPool.Job(batch, space, frontier, budget.maxSteps() - steps, checkpoint));
      if (batch.isOver()) {
        underWay = null;
        enter(batch);
      }
      progress.update(space.states(), silent.results.size());
      advanced = true;
    }
    // A search that was never worth saving is as quickly done again.
    if (advanced && checkpoint.exists() && nearestOverflow < 0) {
      checkpoint.save(this);
    }
  }

  private boolean isWorthGoingOn() {
    return !frontier.isEmpty()
        && (isNearer(frontier.nearestDistance()) || (isNearer(0) && work < graceEnd));
  }

  private boolean isNearer(int distance) {
    return (violation < 0 || distance < frontier.distance(violation))
        && (nearestOverflow < 0 || distance <= frontier.distance(nearestOverflow));
  }

  /** Throws the overflow that is nearer than any violation, if there is one. */
  void requireNoOverflow() {
    if (nearestOverflow >= 0 && isNearer(frontier.distance(nearestOverflow))) {
      throw Objects.requireNonNull(overflows.get(nearestOverflow));
    }
  }

  private void noteOverflow(int configuration) {
    if (nearestOverflow < 0
        || frontier.distance(configuration) < frontier.distance(nearestOverflow)) {
      nearestOverflow = configuration;
    }
  }

  private ExpansionBatch choose() {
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
        chosen.push(configuration);
        bytes += space.graphs.length(space.graph(configuration));
      }
    }
    return new ExpansionBatch(chosen.toArray());
  }

  private void enter(ExpansionBatch batch) {
    int[] configurations = batch.configurations;
    // Violations first, so that a limit does not hide one that has been seen.
    for (int i = 0; i < batch.finished(); i++) {
      Overflow overflow = batch.overflows[i];
      if (overflow != null) {
        space.expand(configurations[i], 0);
        overflows.put(configurations[i], overflow);
        noteOverflow(configurations[i]);
        graceEnd = Math.min(graceEnd, Explorer.endOfGrace(work));
      } else if (batch.expansions[i].verdict() == Expansion.Verdict.VIOLATED) {
        space.expand(configurations[i], 0);
        violated.set(configurations[i]);
        violation = isNearer(frontier.distance(configurations[i])) ? configurations[i] : violation;
        graceEnd = Math.min(graceEnd, Explorer.endOfGrace(work));
      }
    }
    batch.rethrow();
    for (int i = 0; i < configurations.length; i++) {
      if (batch.overflows[i] == null && !violated.get(configurations[i])) {
        enterMoves(configurations[i], batch.expansions[i], batch.unfiltered[i]);
        silent.resumeEnded();
      }
    }
  }

  private void enterMoves(int source, Expansion expansion, int unfiltered) {
    steps += expansion.steps();
    work += expansion.work();
    if (steps > budget.maxSteps()) {
      throw new LimitReached(budget.tooManySteps());
    }
    ProgramPoint next = silent.enter(source, expansion);
    if (next != null) {
      enterSteps(source, next, expansion, unfiltered);
    }
  }

  private void enterSteps(int source, ProgramPoint next, Expansion expansion, int unfiltered) {
    long[] known = expansion.known();
    long[] fresh = expansion.fresh();
    boolean keep = flow.storage.keeps(space.point(source), next);
    space.expand(source, keep ? known.length + fresh.length : 0);
    for (int i = 0; i < unfiltered + fresh.length; i++) {
      int graph = i < unfiltered ? (int) known[i] : graph(expansion, fresh[i - unfiltered]);
      silent.move(source, keep ? i : SilentTransitions.UNSTORED, next, graph, 1);
    }
    for (int i = unfiltered; keep && i < known.length; i++) {
      space.setMove(source, fresh.length + i, (int) known[i]);
    }
  }

  private int graph(Expansion expansion, long entry) {
    return space.graphs.intern(expansion.forms(), (int) entry, (int) (entry >>> 32));
  }

  private void offer(int source, int move) {
    int target = move >>> 1;
    if (move == StateSpace.NO_MOVE || !frontier.offer(source, move)) {
      return;
    }
    if (violated.get(target) && isNearer(frontier.distance(target))) {
      violation = target;
    } else if (nearestOverflow >= 0 && overflows.containsKey(target)) {
      noteOverflow(target);
    }
  }

  /** Saves all that it knows, with the batch that is under way. */
  @Override
  public void save(Encoder out) {
    PortableForms portable = new PortableForms(KnownLabels.of(program, input));
    flow.save(out);
    out.count(space.graphs.size());
    for (int form = 0; form < space.graphs.size(); form++) {
      space.graphs.saveForm(form, out, portable);
    }
    List.of(space, silent, frontier).forEach(part -> part.save(out));
    out.bits(violated);
    out.number(violation);
    out.count(steps);
    out.count(work);
    out.count(graceEnd);
    out.flag(underWay != null);
    if (underWay != null) {
      underWay.save(out, portable);
    }
  }

  @Override
  public void restore(Decoder in) {
    PortableForms portable = new PortableForms(KnownLabels.of(program, input));
    flow.restore(in);
    for (int left = in.index(); left > 0; left--) {
      space.graphs.restoreForm(in, portable);
    }
    List.of(space, silent, frontier).forEach(part -> part.restore(in));
    violated.or(in.bits());
    violation = (int) in.number();
    steps = in.count();
    work = in.count();
    graceEnd = in.count();
    underWay = in.flag() ? ExpansionBatch.restore(in, portable) : null;
  }
}
