package graft.internal.semantics.shard;

import graft.internal.semantics.condition.Overflow;
import graft.internal.semantics.explore.DistanceHeap;
import graft.internal.semantics.explore.Expansion;
import graft.internal.semantics.explore.FormTable;
import graft.internal.semantics.explore.ProgramPoint;
import graft.internal.semantics.explore.SilentTransitions;
import graft.internal.semantics.explore.StateSpace;
import graft.internal.semantics.explore.SubcomputationSummaries;
import graft.internal.semantics.limit.Budget;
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
 * <p>The way out of a guard is found late, so a distance can fall after a configuration's steps
 * have been sent. Distances matter only for a trace; so such steps are sent again once there is an
 * offence, and otherwise never.
 */
final class ShardBfs implements Stored {
  /** What a configuration costs beyond its steps, in the units of {@link Expansion#work}. */
  private static final int COST_OF_VISIT = 16;

  final StateSpace space;
  final SilentTransitions control;
  final IncomingMoves arrivals = new IncomingMoves();

  private final ShardExpander engine;
  private final Outbox outbox;
  private final SubcomputationSummaries summaries;
  private final ParentPointers ways = new ParentPointers();
  private final DistanceHeap waiting = new DistanceHeap();
  private final BitSet stepped = new BitSet();
  private final BitSet violated = new BitSet();
  private final BitSet overflowed = new BitSet();

  /** Configurations that have come nearer since their steps were sent. */
  private final BitSet stale = new BitSet();

  private boolean correcting;
  private @Nullable ReportedState offence;
  private long steps;
  private long work;

  ShardBfs(ShardExpander engine, Outbox outbox) {
    this.engine = engine;
    this.outbox = outbox;
    space = new StateSpace(engine.flow, Budget.unlimited());
    summaries = new SubcomputationSummaries(space, this::passBack);
    control = new SilentTransitions(space, summaries, this::passed);
  }

  void receive(MessageBatch mail) {
    Decoder in = new Decoder(mail.messages());
    while (in.left() > 0) {
      int kind = in.index();
      if (kind == Outbox.FACT) {
        summaries.spread(
            in.index(),
            in.index(),
            in.flag()
                ? SubcomputationSummaries.Ending.SUCCESS
                : SubcomputationSummaries.Ending.FAILURE);
      } else {
        receiveStep(mail, in, kind == Outbox.STORED_STEP);
      }
    }
    control.resumeEnded();
  }

  private void receiveStep(MessageBatch mail, Decoder in, boolean stored) {
    ProgramPoint point = engine.flow.point(in.index());
    int distance = in.index();
    int rank = in.word();
    int source = in.index();
    int length = in.index();
    int offset = in.skip(length);
    int hash = (int) Outbox.hash(mail.messages(), offset, length);
    int target = control.intern(point, space.graphs.intern(mail.messages(), offset, length, hash));
    offer(target, distance, rank, ParentPointers.address(mail.from(), source));
    if (stored) {
      arrivals.add(target, mail.from(), source);
      summaries.forEachFact(
          target, (unused, depth, ending) -> outbox.fact(mail.from(), source, depth, ending));
    }
  }

  /** Expands configurations, and adds the effort to the census. */
  void advance(RoundCommand order, RoundStats census) {
    if (order.bound() != RoundCommand.NO_BOUND && !correcting) {
      correcting = true;
      stale.stream()
          .forEach(configuration -> waiting.add(ways.distance(configuration), configuration));
    }
    engine.newRound();
    OutgoingSteps departures = new OutgoingSteps(outbox, engine.portable);
    long stepsBefore = steps;
    long effort = 0;
    while (waiting.size() > 0 && waiting.nearestDistance() <= order.ceiling()) {
      long allowedSteps = order.allowedSteps() - (steps - stepsBefore);
      if (effort >= order.quota() || allowedSteps < 0) {
        census.add(RoundStats.Count.CUT_SHORT, 1);
        break;
      }
      engine.settings.budget().poll();
      int distance = waiting.nearestDistance();
      int configuration = waiting.take();
      int bound =
          Math.min(order.bound(), offence == null ? RoundCommand.NO_BOUND : offence.bound());
      if (distance != ways.distance(configuration)) {
        continue;
      }
      if (space.isExpanded(configuration)) {
        effort += revisit(configuration, correcting && distance < bound, departures);
      } else if (distance <= bound
          || (bound >= 0 && order.grace() && space.depth(configuration) > 0)) {
        effort += visit(configuration, allowedSteps, departures);
      }
    }
    departures.send();
    census.add(RoundStats.Count.EFFORT, effort);
  }

  private long visit(int source, long allowedSteps, OutgoingSteps departures) {
    FormTable graphs = space.graphs;
    int graph = space.graph(source);
    Expansion expansion;
    try {
      expansion =
          engine.expand(
              space.point(source),
              graphs.arena(graph),
              graphs.offset(graph),
              graphs.length(graph),
              allowedSteps);
    } catch (RuntimeException e) {
      engine.settings.budget().poll();
      // The exception holds rules and places. Whoever needs it expands the configuration again.
      overflowed.set(source, e instanceof Overflow);
      offend(
          source, e instanceof Overflow ? ReportedState.Kind.OVERFLOW : ReportedState.Kind.FAULT);
      return COST_OF_VISIT;
    }
    steps += expansion.steps();
    work += expansion.work();
    if (expansion.verdict() == Expansion.Verdict.VIOLATED) {
      violated.set(source);
      offend(source, ReportedState.Kind.VIOLATION);
    } else if (expansion.steps() <= allowedSteps) {
      ProgramPoint next = control.enter(source, expansion);
      if (next != null) {
        space.expand(source, 0);
        stepped.set(source);
        depart(
            source, expansion, engine.flow.retention.keeps(space.point(source), next), departures);
        if (next.depth() == 0) {
          summaries.reachesOutermost(source, space.depth(source));
        }
      }
      control.resumeEnded();
    }
    return COST_OF_VISIT + graphs.length(graph) + expansion.work();
  }

  /** Passes on a better way to a configuration that has been expanded. */
  private long revisit(int source, boolean resend, OutgoingSteps departures) {
    if (violated.get(source) || overflowed.get(source)) {
      offend(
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
    FormTable graphs = space.graphs;
    int graph = space.graph(source);
    Expansion expansion =
        engine.repeat(
            space.point(source), graphs.arena(graph), graphs.offset(graph), graphs.length(graph));
    depart(source, expansion, false, departures);
    return expansion.work();
  }

  private void depart(int source, Expansion expansion, boolean stored, OutgoingSteps departures) {
    ProgramPoint point = space.point(source);
    int graph = space.graph(source);
    long hash =
        Outbox.hash(
            space.graphs.arena(graph), space.graphs.offset(graph), space.graphs.length(graph));
    int next = Objects.requireNonNull(point.success()).point().number();
    departures.add(
        expansion, stored, next, ways.distance(source) + 1, (int) hash + point.number(), source);
  }

  private void offend(int configuration, ReportedState.Kind kind) {
    if (!space.isExpanded(configuration)) {
      space.expand(configuration, 0);
    }
    offence = ReportedState.least(offence, sighting(configuration, kind));
  }

  private void passed(int source, int move) {
    if (engine.flow.retention.nests()) {
      arrivals.add(move >>> 1, IncomingMoves.HERE, source);
    }
    inherit(source, move >>> 1);
  }

  /** A move that keeps the graph keeps the way too, so ways cannot go round in a circle. */
  private void inherit(int source, int target) {
    offer(target, ways.distance(source), ways.rank(source), ways.parent(source));
  }

  private void offer(int target, int distance, int rank, long parent) {
    boolean nearer = distance < ways.distance(target);
    if (ways.offer(target, distance, rank, parent) && (nearer || space.isExpanded(target))) {
      waiting.add(distance, target);
      if (nearer && stepped.get(target)) {
        stale.set(target);
      }
    }
  }

  /** {@link SubcomputationSummaries} follows the other moves by itself. */
  private void passBack(int target, int depth, SubcomputationSummaries.Ending ending) {
    for (int at = arrivals.first(target); at != IncomingMoves.NONE; at = arrivals.next(at)) {
      if (arrivals.shard(at) != IncomingMoves.HERE) {
        outbox.fact(arrivals.shard(at), arrivals.source(at), depth, ending);
      }
    }
  }

  ReportedState sighting(int configuration, ReportedState.Kind kind) {
    return new ReportedState(
        kind,
        ways.distance(configuration),
        space.point(configuration).number(),
        form(space.graph(configuration)),
        ways.parent(configuration));
  }

  byte[] form(int graph) {
    int offset = space.graphs.offset(graph);
    return Arrays.copyOfRange(
        space.graphs.arena(graph), offset, offset + space.graphs.length(graph));
  }

  void report(RoundStats census) {
    census.add(RoundStats.Count.STATES, space.states());
    census.add(RoundStats.Count.RESULTS, control.results.size());
    census.add(RoundStats.Count.STEPS, steps);
    census.add(RoundStats.Count.WORK, work);
    census.add(RoundStats.Count.ARRIVALS, arrivals.size());
    census.add(RoundStats.Count.FAILING, control.fails() ? 1 : 0);
    census.add(
        RoundStats.Count.WAITING, waiting.size() + (correcting || offence == null ? 0L : 1L));
    census.sighting = ReportedState.least(census.sighting, offence);
  }

  @Override
  public void save(Encoder out) {
    List.of(space.graphs, space, control, arrivals, ways, waiting).forEach(part -> part.save(out));
    List.of(stepped, violated, overflowed, stale).forEach(out::bits);
    out.flag(correcting);
    ReportedState.write(offence, out);
    out.count(steps);
    out.count(work);
  }

  @Override
  public void restore(Decoder in) {
    List.of(space.graphs, space, control, arrivals, ways, waiting)
        .forEach(part -> part.restore(in));
    List.of(stepped, violated, overflowed, stale).forEach(bits -> bits.or(in.bits()));
    correcting = in.flag();
    offence = ReportedState.read(in);
    steps = in.count();
    work = in.count();
  }
}
