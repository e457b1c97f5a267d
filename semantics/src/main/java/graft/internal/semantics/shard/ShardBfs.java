package graft.internal.semantics.shard;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.explore.DistanceHeap;
import graft.internal.semantics.explore.Expansion;
import graft.internal.semantics.explore.FormTable;
import graft.internal.semantics.explore.ProgramPoint;
import graft.internal.semantics.explore.SilentTransitions;
import graft.internal.semantics.explore.StateSpace;
import graft.internal.semantics.explore.SubcomputationSummaries;
import graft.internal.semantics.explore.SubcomputationSummaries.Ending;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.shard.RoundStats.Count;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The breadth-first search within one shard. It takes in steps and facts, and expands what is near
 * enough. All configurations of a graph lie in one shard, so only steps leave it.
 *
 * <p>The exit from a guard is found late, so a distance can fall after a configuration's steps have
 * been sent. Distances matter only for a trace; so such steps are sent again once there is an error
 * state, and otherwise never.
 */
final class ShardBfs implements Stored {
  /** What a configuration costs beyond its steps, in the units of {@link Expansion#work}. */
  private static final int COST_OF_VISIT = 16;

  final StateSpace space;
  final SilentTransitions silent;
  final IncomingMoves incoming = new IncomingMoves();

  private final ShardExpander expander;
  private final Outbox outbox;
  private final SubcomputationSummaries summaries;
  private final ParentPointers parents = new ParentPointers();
  private final DistanceHeap waiting = new DistanceHeap();
  private final BitSet stepped = new BitSet();
  private final BitSet violated = new BitSet();
  private final BitSet overflowed = new BitSet();

  /** Configurations that have come nearer since their steps were sent. */
  private final BitSet stale = new BitSet();

  private boolean correcting;
  private @Nullable ReportedState errorState;
  private long steps;
  private long work;

  ShardBfs(ShardExpander expander, Outbox outbox) {
    this.expander = expander;
    this.outbox = outbox;
    space = new StateSpace(expander.flow, Budget.unlimited());
    summaries = new SubcomputationSummaries(space, this::sendFact);
    silent = new SilentTransitions(space, summaries, this::onSilentMove);
  }

  void receive(MessageBatch batch) {
    Decoder in = new Decoder(batch.messages());
    while (in.left() > 0) {
      int kind = in.index();
      if (kind == Outbox.FACT) {
        summaries.propagate(in.index(), in.index(), in.flag() ? Ending.SUCCESS : Ending.FAILURE);
      } else {
        receiveStep(batch, in, kind == Outbox.STORED_STEP);
      }
    }
    silent.resumeEnded();
  }

  private void receiveStep(MessageBatch batch, Decoder in, boolean stored) {
    ProgramPoint point = expander.flow.point(in.index());
    int distance = in.index();
    int rank = in.word();
    int source = in.index();
    int length = in.index();
    int offset = in.skip(length);
    int hash = (int) Outbox.hash(batch.messages(), offset, length);
    int target = silent.intern(point, space.graphs.intern(batch.messages(), offset, length, hash));
    offer(target, distance, rank, ParentPointers.address(batch.from(), source));
    if (stored) {
      incoming.add(target, batch.from(), source);
      summaries.forEachFact(
          target, (unused, depth, ending) -> outbox.fact(batch.from(), source, depth, ending));
    }
  }

  /** Expands configurations, and adds the effort to the statistics. */
  void advance(RoundCommand command, RoundStats stats) {
    if (command.bound() != RoundCommand.NO_BOUND && !correcting) {
      correcting = true;
      stale.stream()
          .forEach(configuration -> waiting.add(parents.distance(configuration), configuration));
    }
    expander.newRound();
    OutgoingSteps outgoing = new OutgoingSteps(outbox, expander.portable);
    long stepsBefore = steps;
    long effort = 0;
    while (waiting.size() > 0 && waiting.nearestDistance() <= command.ceiling()) {
      long allowedSteps = command.allowedSteps() - (steps - stepsBefore);
      if (effort >= command.quota() || allowedSteps < 0) {
        stats.add(Count.CUT_SHORT, 1);
        break;
      }
      expander.settings.budget().poll();
      int distance = waiting.nearestDistance();
      int configuration = waiting.take();
      int bound =
          Math.min(
              command.bound(), errorState == null ? RoundCommand.NO_BOUND : errorState.bound());
      if (distance != parents.distance(configuration)) {
        continue;
      }
      if (space.isExpanded(configuration)) {
        effort += revisit(configuration, correcting && distance < bound, outgoing);
      } else if (distance <= bound
          || (bound >= 0 && command.grace() && space.depth(configuration) > 0)) {
        effort += visit(configuration, allowedSteps, outgoing);
      }
    }
    outgoing.send();
    stats.add(Count.EFFORT, effort);
  }

  private long visit(int source, long allowedSteps, OutgoingSteps outgoing) {
    int graph = space.graph(source);
    Expansion expansion;
    try {
      expansion = expander.expand(space.point(source), space.graphs, graph, allowedSteps);
    } catch (RuntimeException e) {
      expander.settings.budget().poll();
      // The exception holds rules and places. Whoever needs it expands the configuration again.
      overflowed.set(source, e instanceof Overflow);
      reportError(
          source, e instanceof Overflow ? ReportedState.Kind.OVERFLOW : ReportedState.Kind.FAULT);
      return COST_OF_VISIT;
    }
    steps += expansion.steps();
    work += expansion.work();
    if (expansion.verdict() == Expansion.Verdict.VIOLATED) {
      violated.set(source);
      reportError(source, ReportedState.Kind.VIOLATION);
    } else if (expansion.steps() <= allowedSteps) {
      ProgramPoint next = silent.enter(source, expansion);
      if (next != null) {
        space.expand(source, 0);
        stepped.set(source);
        send(source, expansion, expander.flow.storage.keeps(space.point(source), next), outgoing);
        if (next.depth() == 0) {
          summaries.reachesOutermost(source, space.depth(source));
        }
      }
      silent.resumeEnded();
    }
    return COST_OF_VISIT + space.graphs.length(graph) + expansion.work();
  }

  /** Passes on a better path to a configuration that has been expanded. */
  private long revisit(int source, boolean resend, OutgoingSteps outgoing) {
    if (violated.get(source) || overflowed.get(source)) {
      reportError(
          source,
          violated.get(source) ? ReportedState.Kind.VIOLATION : ReportedState.Kind.OVERFLOW);
    }
    for (int i = 0; i < space.moveCount(source); i++) {
      if (space.move(source, i) != StateSpace.NO_MOVE) {
        inherit(source, space.move(source, i) >>> 1);
      }
    }
    if (!resend || !stale.get(source)) {
      return 1;
    }
    stale.clear(source);
    Expansion expansion = expander.repeat(space.point(source), space.graphs, space.graph(source));
    send(source, expansion, false, outgoing);
    return expansion.work();
  }

  private void send(int source, Expansion expansion, boolean stored, OutgoingSteps outgoing) {
    ProgramPoint point = space.point(source);
    int graph = space.graph(source);
    FormTable graphs = space.graphs;
    long hash = Outbox.hash(graphs.arena(graph), graphs.offset(graph), graphs.length(graph));
    int next = Objects.requireNonNull(point.success()).point().number();
    outgoing.add(
        expansion, stored, next, parents.distance(source) + 1, (int) hash + point.number(), source);
  }

  private void reportError(int configuration, ReportedState.Kind kind) {
    if (!space.isExpanded(configuration)) {
      space.expand(configuration, 0);
    }
    errorState = ReportedState.least(errorState, describe(configuration, kind));
  }

  private void onSilentMove(int source, int move) {
    if (expander.flow.storage.nests()) {
      incoming.add(move >>> 1, IncomingMoves.HERE, source);
    }
    inherit(source, move >>> 1);
  }

  /** A move that keeps the graph keeps the parent too, so parent pointers form no cycle. */
  private void inherit(int source, int target) {
    offer(target, parents.distance(source), parents.rank(source), parents.parent(source));
  }

  private void offer(int target, int distance, int rank, long parent) {
    boolean nearer = distance < parents.distance(target);
    if (parents.offer(target, distance, rank, parent) && (nearer || space.isExpanded(target))) {
      waiting.add(distance, target);
      if (nearer && stepped.get(target)) {
        stale.set(target);
      }
    }
  }

  /** {@link SubcomputationSummaries} follows the other moves by itself. */
  private void sendFact(int target, int depth, Ending ending) {
    for (int at = incoming.first(target); at != IncomingMoves.NONE; at = incoming.next(at)) {
      if (incoming.shard(at) != IncomingMoves.HERE) {
        outbox.fact(incoming.shard(at), incoming.source(at), depth, ending);
      }
    }
  }

  ReportedState describe(int configuration, ReportedState.Kind kind) {
    return new ReportedState(
        kind,
        parents.distance(configuration),
        space.point(configuration).number(),
        form(space.graph(configuration)),
        parents.parent(configuration));
  }

  byte[] form(int graph) {
    int offset = space.graphs.offset(graph);
    return Arrays.copyOfRange(
        space.graphs.arena(graph), offset, offset + space.graphs.length(graph));
  }

  void report(RoundStats stats) {
    stats.add(Count.STATES, space.states());
    stats.add(Count.RESULTS, silent.results.size());
    stats.add(Count.STEPS, steps);
    stats.add(Count.WORK, work);
    stats.add(Count.STORED_MOVES, incoming.size());
    stats.add(Count.FAILING, silent.fails() ? 1 : 0);
    stats.add(Count.WAITING, waiting.size() + (correcting || errorState == null ? 0L : 1L));
    stats.reported = ReportedState.least(stats.reported, errorState);
  }

  @Override
  public void save(Encoder out) {
    List.of(space.graphs, space, silent, incoming, parents, waiting)
        .forEach(part -> part.save(out));
    List.of(stepped, violated, overflowed, stale).forEach(out::bits);
    out.flag(correcting);
    ReportedState.write(errorState, out);
    out.count(steps);
    out.count(work);
  }

  @Override
  public void restore(Decoder in) {
    List.of(space.graphs, space, silent, incoming, parents, waiting)
        .forEach(part -> part.restore(in));
    List.of(stepped, violated, overflowed, stale).forEach(bits -> bits.or(in.bits()));
    correcting = in.flag();
    errorState = ReportedState.read(in);
    steps = in.count();
    work = in.count();
  }
}
